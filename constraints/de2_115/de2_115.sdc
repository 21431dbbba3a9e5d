# DE2-115. Not run through Quartus. The project also reads ../lcd_pins.sdc.
create_clock -name clk -period 20 [get_ports clk_i]
derive_clock_uncertainty
set_false_path -from [get_ports button_n_i]
set_false_path -to [get_ports {led_o[*]}]
