// The example SoC with every link on two Pmod headers, for any board.
//
// The parallel link has four data wires and no R/W: tie the module's R/W to ground. A 5 V module
// then never drives a 3.3 V pin, even while the FPGA is being configured.
`default_nettype none

module lcdbus_demo #(
    parameter integer CLK_HZ = 12_000_000,
    parameter FIRMWARE = "firmware.hex"
) (
    input  wire clk_i,
    input  wire button_i,  // asynchronous; high restarts
    output wire done_o,    // the firmware has ended with Ok
    output wire failed_o,  // it has ended in any other way

    output wire [6:0] lcd_parallel_o,  // from bit 0: DB4 to DB7, E, RS, backlight
    output wire [5:0] lcd_serial_o,  // SPI select, data, RS and clock; ST7032 reset; UART TX
    inout wire [1:0] lcd_i2c_io  // SCL, SDA
);

  localparam [7:0] EndedOk = 8'h80;

  wire rst, halted, scl_low, sda_low;
  wire [7:0] port;
  wire [3:0] unused_db;
  wire unused_irq, unused_rw, unused_db_oe;

  assign done_o = halted && port == EndedOk;
  assign failed_o = halted && port != EndedOk;
  assign lcd_i2c_io[0] = scl_low ? 1'b0 : 1'bz;
  assign lcd_i2c_io[1] = sda_low ? 1'b0 : 1'bz;

  lcdbus_reset reset (
      .clk_i(clk_i),
      .button_i(button_i),
      .rst_o(rst)
  );

  lcdbus_soc #(
      .CLK_HZ  (CLK_HZ),
      .FIRMWARE(FIRMWARE)
  ) soc (
      .clk_i(clk_i),
      .rst_i(rst),
      .port_o(port),
      .halted_o(halted),
      .irq_o(unused_irq),
      .lcd_e_o(lcd_parallel_o[4]),
      .lcd_rs_o(lcd_parallel_o[5]),
      .lcd_rw_o(unused_rw),
      .lcd_db_o({lcd_parallel_o[3:0], unused_db}),
      .lcd_db_oe_o(unused_db_oe),
      .lcd_db_i(8'hFF),
      .lcd_spi_cs_n_o(lcd_serial_o[0]),
      .lcd_spi_sck_o(lcd_serial_o[3]),
      .lcd_spi_sdo_o(lcd_serial_o[1]),
      .lcd_spi_rs_o(lcd_serial_o[2]),
      .lcd_rst_n_o(lcd_serial_o[4]),
      .lcd_uart_tx_o(lcd_serial_o[5]),
      .lcd_scl_i(lcd_i2c_io[0]),
      .lcd_scl_oe_o(scl_low),
      .lcd_sda_i(lcd_i2c_io[1]),
      .lcd_sda_oe_o(sda_low),
      .lcd_backlight_o(lcd_parallel_o[6])
  );

endmodule

`default_nettype wire
