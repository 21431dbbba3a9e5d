# Timing of the LCD pins, for any design whose top ports are named lcd_*_o, lcd_*_i and lcd_*_io.
# Read it after the clocks are made. It is written for Vivado and Quartus, and run through neither.
#
# The panel has no clock of ours, so only two things count: the skew between outputs, and the round
# trip of a read, from E out to DB in. These limits keep the first within 15 ns and the second
# within 25 ns, which is what safe and busy-flag pacing add to each parallel time.
set_max_delay -to [get_ports {lcd_*_o* lcd_*_io*}] 15
set_min_delay -to [get_ports {lcd_*_o* lcd_*_io*}] 0
set_max_delay -from [get_ports {lcd_*_i*}] 10
set_false_path -hold -from [get_ports {lcd_*_i*}]
