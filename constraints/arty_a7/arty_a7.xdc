# Arty A7 (XC7A35T or XC7A100T, CSG324). Not run through Vivado. Add ../lcd_pins.sdc after this file.
# Pins: litex-boards 2023.12, litex_boards/platforms/digilent_arty.py.
set_property CFGBVS VCCO [current_design]
set_property CONFIG_VOLTAGE 3.3 [current_design]

set_property -dict {PACKAGE_PIN E3 IOSTANDARD LVCMOS33} [get_ports {clk_i}]
set_property -dict {PACKAGE_PIN C2 IOSTANDARD LVCMOS33} [get_ports {button_n_i}]
set_property -dict {PACKAGE_PIN H5 IOSTANDARD LVCMOS33} [get_ports {led_o[0]}]
set_property -dict {PACKAGE_PIN J5 IOSTANDARD LVCMOS33} [get_ports {led_o[1]}]

# DB4, JA pin 1
set_property -dict {PACKAGE_PIN G13 IOSTANDARD LVCMOS33} [get_ports {lcd_parallel_o[0]}]
# DB5, JA pin 2
set_property -dict {PACKAGE_PIN B11 IOSTANDARD LVCMOS33} [get_ports {lcd_parallel_o[1]}]
# DB6, JA pin 3
set_property -dict {PACKAGE_PIN A11 IOSTANDARD LVCMOS33} [get_ports {lcd_parallel_o[2]}]
# DB7, JA pin 4
set_property -dict {PACKAGE_PIN D12 IOSTANDARD LVCMOS33} [get_ports {lcd_parallel_o[3]}]
# E, JA pin 7
set_property -dict {PACKAGE_PIN D13 IOSTANDARD LVCMOS33} [get_ports {lcd_parallel_o[4]}]
# RS, JA pin 8
set_property -dict {PACKAGE_PIN B18 IOSTANDARD LVCMOS33} [get_ports {lcd_parallel_o[5]}]
# backlight, JA pin 9
set_property -dict {PACKAGE_PIN A18 IOSTANDARD LVCMOS33} [get_ports {lcd_parallel_o[6]}]
# SPI select, JD pin 1
set_property -dict {PACKAGE_PIN D4 IOSTANDARD LVCMOS33} [get_ports {lcd_serial_o[0]}]
# SPI data, JD pin 2
set_property -dict {PACKAGE_PIN D3 IOSTANDARD LVCMOS33} [get_ports {lcd_serial_o[1]}]
# SPI RS, JD pin 3
set_property -dict {PACKAGE_PIN F4 IOSTANDARD LVCMOS33} [get_ports {lcd_serial_o[2]}]
# SPI clock, JD pin 4
set_property -dict {PACKAGE_PIN F3 IOSTANDARD LVCMOS33} [get_ports {lcd_serial_o[3]}]
# ST7032 reset, JD pin 7
set_property -dict {PACKAGE_PIN E2 IOSTANDARD LVCMOS33} [get_ports {lcd_serial_o[4]}]
# UART TX, JD pin 8
set_property -dict {PACKAGE_PIN D2 IOSTANDARD LVCMOS33} [get_ports {lcd_serial_o[5]}]
# SCL, JD pin 9
set_property -dict {PACKAGE_PIN H2 IOSTANDARD LVCMOS33} [get_ports {lcd_i2c_io[0]}]
# SDA, JD pin 10
set_property -dict {PACKAGE_PIN G2 IOSTANDARD LVCMOS33} [get_ports {lcd_i2c_io[1]}]
set_property PULLUP true [get_ports {lcd_i2c_io[*]}]

create_clock -name clk -period 10 [get_ports clk_i]
set_false_path -from [get_ports button_n_i]
set_false_path -to [get_ports {led_o[*]}]
