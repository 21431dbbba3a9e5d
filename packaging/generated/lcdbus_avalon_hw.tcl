# Generated from the RTL by scripts/vendors/generate.py. Do not edit.
package require -exact qsys 14.0

set_module_property NAME lcdbus_avalon
set_module_property VERSION 0.2.0
set_module_property DISPLAY_NAME "lcdbus character LCD"
set_module_property GROUP "Peripherals/Display"
set_module_property ELABORATION_CALLBACK elaborate

add_fileset QUARTUS_SYNTH QUARTUS_SYNTH "" ""
set_fileset_property QUARTUS_SYNTH TOP_LEVEL lcdbus_avalon
add_fileset_file lcdbus_core.v VERILOG PATH ../../rtl/core/lcdbus_core.v
add_fileset_file lcdbus_links.v VERILOG PATH ../../rtl/core/lcdbus_links.v
add_fileset_file lcdbus_pacer.v VERILOG PATH ../../rtl/core/lcdbus_pacer.v
add_fileset_file lcdbus_queue.v VERILOG PATH ../../rtl/core/lcdbus_queue.v
add_fileset_file lcdbus_registers.v VERILOG PATH ../../rtl/core/lcdbus_registers.v
add_fileset_file lcdbus_settings.v VERILOG PATH ../../rtl/core/lcdbus_settings.v
add_fileset_file lcdbus_timer.v VERILOG PATH ../../rtl/core/lcdbus_timer.v
add_fileset_file lcdbus_i2c.v VERILOG PATH ../../rtl/engines/lcdbus_i2c.v
add_fileset_file lcdbus_parallel.v VERILOG PATH ../../rtl/engines/lcdbus_parallel.v
add_fileset_file lcdbus_spi.v VERILOG PATH ../../rtl/engines/lcdbus_spi.v
add_fileset_file lcdbus_uart.v VERILOG PATH ../../rtl/engines/lcdbus_uart.v
add_fileset_file lcdbus_avalon.v VERILOG PATH ../../rtl/bus/lcdbus_avalon.v TOP_LEVEL_FILE

add_fileset SIM_VERILOG SIM_VERILOG "" ""
set_fileset_property SIM_VERILOG TOP_LEVEL lcdbus_avalon
add_fileset_file lcdbus_core.v VERILOG PATH ../../rtl/core/lcdbus_core.v
add_fileset_file lcdbus_links.v VERILOG PATH ../../rtl/core/lcdbus_links.v
add_fileset_file lcdbus_pacer.v VERILOG PATH ../../rtl/core/lcdbus_pacer.v
add_fileset_file lcdbus_queue.v VERILOG PATH ../../rtl/core/lcdbus_queue.v
add_fileset_file lcdbus_registers.v VERILOG PATH ../../rtl/core/lcdbus_registers.v
add_fileset_file lcdbus_settings.v VERILOG PATH ../../rtl/core/lcdbus_settings.v
add_fileset_file lcdbus_timer.v VERILOG PATH ../../rtl/core/lcdbus_timer.v
add_fileset_file lcdbus_i2c.v VERILOG PATH ../../rtl/engines/lcdbus_i2c.v
add_fileset_file lcdbus_parallel.v VERILOG PATH ../../rtl/engines/lcdbus_parallel.v
add_fileset_file lcdbus_spi.v VERILOG PATH ../../rtl/engines/lcdbus_spi.v
add_fileset_file lcdbus_uart.v VERILOG PATH ../../rtl/engines/lcdbus_uart.v
add_fileset_file lcdbus_avalon.v VERILOG PATH ../../rtl/bus/lcdbus_avalon.v TOP_LEVEL_FILE

add_parameter CLK_HZ INTEGER 50000000
set_parameter_property CLK_HZ HDL_PARAMETER true
set_parameter_property CLK_HZ DESCRIPTION {The clock's rate, from 1 to 200 MHz}
set_parameter_property CLK_HZ SYSTEM_INFO {CLOCK_RATE clock}

add_parameter ENABLE_PARALLEL INTEGER 1
set_parameter_property ENABLE_PARALLEL HDL_PARAMETER true
set_parameter_property ENABLE_PARALLEL DESCRIPTION {0 leaves the parallel engine out}
set_parameter_property ENABLE_PARALLEL ALLOWED_RANGES {0 1}

add_parameter ENABLE_SPI INTEGER 1
set_parameter_property ENABLE_SPI HDL_PARAMETER true
set_parameter_property ENABLE_SPI DESCRIPTION {0 leaves the SPI engine out}
set_parameter_property ENABLE_SPI ALLOWED_RANGES {0 1}

add_parameter ENABLE_UART INTEGER 1
set_parameter_property ENABLE_UART HDL_PARAMETER true
set_parameter_property ENABLE_UART DESCRIPTION {0 leaves the UART engine out}
set_parameter_property ENABLE_UART ALLOWED_RANGES {0 1}

add_parameter ENABLE_I2C INTEGER 1
set_parameter_property ENABLE_I2C HDL_PARAMETER true
set_parameter_property ENABLE_I2C DESCRIPTION {0 leaves the I2C engine out}
set_parameter_property ENABLE_I2C ALLOWED_RANGES {0 1}

add_parameter FIFO_DEPTH INTEGER 64
set_parameter_property FIFO_DEPTH HDL_PARAMETER true
set_parameter_property FIFO_DEPTH DESCRIPTION {A power of two up to 1024; 1 uses no RAM}
set_parameter_property FIFO_DEPTH ALLOWED_RANGES {1 2 4 8 16 32 64 128 256 512 1024}

add_parameter FIXED_TIMING INTEGER 0
set_parameter_property FIXED_TIMING HDL_PARAMETER true
set_parameter_property FIXED_TIMING DESCRIPTION {1 makes the timing registers constants}
set_parameter_property FIXED_TIMING ALLOWED_RANGES {0 1}

add_interface clock clock end
add_interface_port clock clk clk Input 1

add_interface reset reset end
set_interface_property reset associatedClock clock
set_interface_property reset synchronousEdges BOTH
add_interface_port reset reset reset Input 1

add_interface avs avalon end
set_interface_property avs associatedClock clock
set_interface_property avs associatedReset reset
set_interface_property avs addressUnits WORDS
set_interface_property avs readLatency 0
set_interface_property avs readWaitTime 0
set_interface_property avs writeWaitTime 0
set_interface_property avs maximumPendingReadTransactions 0
add_interface_port avs avs_address address Input 4
add_interface_port avs avs_read read Input 1
add_interface_port avs avs_write write Input 1
add_interface_port avs avs_byteenable byteenable Input 4
add_interface_port avs avs_writedata writedata Input 32
add_interface_port avs avs_readdata readdata Output 32
add_interface_port avs avs_waitrequest waitrequest Output 1

add_interface irq interrupt end
set_interface_property irq associatedClock clock
set_interface_property irq associatedReset reset
set_interface_property irq associatedAddressablePoint avs
add_interface_port irq irq_o irq Output 1

add_interface spi conduit end
add_interface_port spi lcd_spi_cs_n_o cs_n_o Output 1
add_interface_port spi lcd_spi_sck_o sck_o Output 1
add_interface_port spi lcd_spi_sdo_o sdo_o Output 1
add_interface_port spi lcd_spi_rs_o rs_o Output 1

add_interface uart conduit end
add_interface_port uart lcd_uart_tx_o tx_o Output 1

add_interface i2c conduit end
add_interface_port i2c lcd_scl_i scl_i Input 1
add_interface_port i2c lcd_scl_oe_o scl_oe_o Output 1
add_interface_port i2c lcd_sda_i sda_i Input 1
add_interface_port i2c lcd_sda_oe_o sda_oe_o Output 1

add_interface parallel conduit end
add_interface_port parallel lcd_e_o e_o Output 1
add_interface_port parallel lcd_rs_o rs_o Output 1
add_interface_port parallel lcd_rw_o rw_o Output 1
add_interface_port parallel lcd_db_o db_o Output 8
add_interface_port parallel lcd_db_oe_o db_oe_o Output 1
add_interface_port parallel lcd_db_i db_i Input 8

add_interface panel conduit end
add_interface_port panel lcd_rst_n_o rst_n_o Output 1
add_interface_port panel lcd_backlight_o backlight_o Output 1

proc elaborate {} {
  set hz [get_parameter_value CLK_HZ]
  if {$hz < 1000000 || $hz > 200000000} {
    send_message error "lcdbus needs a known clock rate of 1 to 200 MHz; this one is $hz Hz"
  }
  set_module_assignment embeddedsw.CMacro.CLK_HZ $hz
  set links 0
  foreach link {spi uart i2c parallel} {
    set built [get_parameter_value ENABLE_[string toupper $link]]
    set_interface_property $link ENABLED [expr {$built ? "true" : "false"}]
    incr links $built
  }
  if {$links == 0} {
    send_message error "enable at least one link"
  }
}
