// The example SoC on the DE2-115, with the board's own LCD. It has not been run through Quartus.
`default_nettype none

module lcdbus_de2_115 #(
    parameter FIRMWARE = "firmware.hex"
) (
    input wire clk_i,
    input wire button_n_i,  // KEY0 restarts
    output wire [1:0] led_o,  // failed, done

    // The module has no backlight
    output wire lcd_power_o,
    output wire lcd_e_o,
    output wire lcd_rs_o,
    output wire lcd_rw_o,
    inout wire [7:0] lcd_db_io
);

  localparam [7:0] EndedOk = 8'h80;

  wire rst, halted, db_oe;
  wire [7:0] port, db;

  assign led_o = {halted && port != EndedOk, halted && port == EndedOk};
  assign lcd_power_o = 1'b1;
  assign lcd_db_io = db_oe ? db : 8'hzz;

  lcdbus_reset reset (
      .clk_i(clk_i),
      .button_i(!button_n_i),
      .rst_o(rst)
  );

  lcdbus_soc #(
      .CLK_HZ  (50_000_000),
      .FIRMWARE(FIRMWARE)
  ) soc (
      .clk_i(clk_i),
      .rst_i(rst),
      .port_o(port),
      .halted_o(halted),
      .irq_o(),
      .lcd_e_o(lcd_e_o),
      .lcd_rs_o(lcd_rs_o),
      .lcd_rw_o(lcd_rw_o),
      .lcd_db_o(db),
      .lcd_db_oe_o(db_oe),
      .lcd_db_i(lcd_db_io),
      .lcd_spi_cs_n_o(),
      .lcd_spi_sck_o(),
      .lcd_spi_sdo_o(),
      .lcd_spi_rs_o(),
      .lcd_rst_n_o(),
      .lcd_uart_tx_o(),
      .lcd_scl_i(1'b1),
      .lcd_scl_oe_o(),
      .lcd_sda_i(1'b1),
      .lcd_sda_oe_o(),
      .lcd_backlight_o()
  );

endmodule

`default_nettype wire
