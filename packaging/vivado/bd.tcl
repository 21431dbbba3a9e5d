# Vivado calls these as it validates a block design. They keep CLK_HZ at the clock's rate.

proc init {path args} {
  bd::mark_propagate_only [get_bd_cells $path] CLK_HZ
}

proc post_propagate {path args} {
  set cell [get_bd_cells $path]
  set hz [get_property CONFIG.FREQ_HZ [get_bd_pins $path/* -filter {TYPE == clk}]]
  if {![string is double -strict $hz] || $hz < 1e6 || $hz > 200e6} {
    set_property MSG.ERROR "lcdbus needs a clock whose rate is known, and 1 to 200 MHz" $cell
    return
  }
  set_property CONFIG.CLK_HZ [expr {int(ceil($hz))}] $cell
}
