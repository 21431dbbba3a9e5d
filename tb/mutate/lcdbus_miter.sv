// A mutant beside the original, with the same inputs. `differs` rises if any pin does, or the data
// that a read is acknowledged with.
`default_nettype none

module lcdbus_miter (
    input wire wb_clk_i,
    input wire wb_rst_i,
    input wire wb_cyc_i,
    input wire wb_stb_i,
    input wire wb_we_i,
    input wire [5:0] wb_adr_i,
    input wire [3:0] wb_sel_i,
    input wire [31:0] wb_dat_i,
    input wire [7:0] lcd_db_i,
    input wire lcd_scl_i,
    input wire lcd_sda_i,
    output wire differs
);

  localparam integer AckBit = 21;

  reg  started = 1'b0;
  reg  reading = 1'b0;
  wire reset = wb_rst_i || !started;
  wire [23:0] original_pins, mutant_pins;
  wire [31:0] original_data, mutant_data;

  always @(posedge wb_clk_i) {started, reading} <= {1'b1, !wb_we_i};

  wire data_differs = original_pins[AckBit] && reading && original_data != mutant_data;

  assign differs = started && (original_pins != mutant_pins || data_differs);

  lcdbus_original original (
      .wb_clk_i,
      .wb_rst_i(reset),
      .wb_cyc_i,
      .wb_stb_i,
      .wb_we_i,
      .wb_adr_i,
      .wb_sel_i,
      .wb_dat_i,
      .lcd_db_i,
      .lcd_scl_i,
      .lcd_sda_i,
      .wb_dat_o(original_data),
      .wb_ack_o(original_pins[21]),
      .wb_stall_o(original_pins[22]),
      .irq_o(original_pins[23]),
      .lcd_e_o(original_pins[0]),
      .lcd_rs_o(original_pins[1]),
      .lcd_rw_o(original_pins[2]),
      .lcd_db_o(original_pins[10:3]),
      .lcd_db_oe_o(original_pins[11]),
      .lcd_spi_cs_n_o(original_pins[12]),
      .lcd_spi_sck_o(original_pins[13]),
      .lcd_spi_sdo_o(original_pins[14]),
      .lcd_spi_rs_o(original_pins[15]),
      .lcd_rst_n_o(original_pins[16]),
      .lcd_uart_tx_o(original_pins[17]),
      .lcd_scl_oe_o(original_pins[18]),
      .lcd_sda_oe_o(original_pins[19]),
      .lcd_backlight_o(original_pins[20])
  );

  lcdbus_wb mutant (
      .wb_clk_i,
      .wb_rst_i(reset),
      .wb_cyc_i,
      .wb_stb_i,
      .wb_we_i,
      .wb_adr_i,
      .wb_sel_i,
      .wb_dat_i,
      .lcd_db_i,
      .lcd_scl_i,
      .lcd_sda_i,
      .wb_dat_o(mutant_data),
      .wb_ack_o(mutant_pins[21]),
      .wb_stall_o(mutant_pins[22]),
      .irq_o(mutant_pins[23]),
      .lcd_e_o(mutant_pins[0]),
      .lcd_rs_o(mutant_pins[1]),
      .lcd_rw_o(mutant_pins[2]),
      .lcd_db_o(mutant_pins[10:3]),
      .lcd_db_oe_o(mutant_pins[11]),
      .lcd_spi_cs_n_o(mutant_pins[12]),
      .lcd_spi_sck_o(mutant_pins[13]),
      .lcd_spi_sdo_o(mutant_pins[14]),
      .lcd_spi_rs_o(mutant_pins[15]),
      .lcd_rst_n_o(mutant_pins[16]),
      .lcd_uart_tx_o(mutant_pins[17]),
      .lcd_scl_oe_o(mutant_pins[18]),
      .lcd_sda_oe_o(mutant_pins[19]),
      .lcd_backlight_o(mutant_pins[20])
  );

endmodule

`default_nettype wire
