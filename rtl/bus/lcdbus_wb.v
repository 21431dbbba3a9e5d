// lcdbus as a Wishbone B4 slave, for classic and pipelined masters alike.
//
// Every access is acknowledged in the next clock, whatever the display is doing. STALL is high in
// that clock: a classic master's strobe is still up and must not count twice, and a pipelined
// master's next request waits. A classic master leaves STALL open.
// A master that drops CYC gets no acknowledge, though a write that was accepted still takes effect.
`default_nettype none

module lcdbus_wb #(
    parameter integer CLK_HZ = 50_000_000,  // 1 to 200 MHz; round a fractional rate up
    parameter integer ENABLE_PARALLEL = 1,  // 0 leaves an engine out
    parameter integer ENABLE_SPI = 1,
    parameter integer ENABLE_UART = 1,
    parameter integer ENABLE_I2C = 1,
    parameter integer FIFO_DEPTH = 64,  // a power of two up to 1024; 1 uses no RAM
    parameter integer FIXED_TIMING = 0  // 1 makes the timing registers constants
) (
    // The attributes are for Vivado. The formatter would join each to the port before it.
    // verilog_format: off
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 wb_clk_i CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_RESET wb_rst_i" *)
    input wire wb_clk_i,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 wb_rst_i RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input wire wb_rst_i,  // synchronous

    // Wishbone
    input wire wb_cyc_i,
    input wire wb_stb_i,
    input wire wb_we_i,
    input wire [5:0] wb_adr_i,  // counts bytes; bits 1:0 are ignored
    input wire [3:0] wb_sel_i,  // a write needs all four
    input wire [31:0] wb_dat_i,
    output wire [31:0] wb_dat_o,
    output wire wb_ack_o,
    output wire wb_stall_o,

    (* X_INTERFACE_INFO = "xilinx.com:signal:interrupt:1.0 irq_o INTERRUPT" *)
    (* X_INTERFACE_PARAMETER = "SENSITIVITY LEVEL_HIGH" *)
    output wire irq_o,  // level, high

    // Parallel link
    output wire       lcd_e_o,
    output wire       lcd_rs_o,
    output wire       lcd_rw_o,
    output wire [7:0] lcd_db_o,     // a 4-bit link uses 7:4
    output wire       lcd_db_oe_o,  // drive lcd_db_o onto the bus
    input  wire [7:0] lcd_db_i,

    // SPI link
    output wire lcd_spi_cs_n_o,
    (* X_INTERFACE_IGNORE = "true" *)
    output wire lcd_spi_sck_o,
    output wire lcd_spi_sdo_o,
    output wire lcd_spi_rs_o,    // ST7032 only
    (* X_INTERFACE_IGNORE = "true" *)
    output wire lcd_rst_n_o,     // ST7032 only

    // UART link
    output wire lcd_uart_tx_o,

    // I2C link; an enable pulls its line low
    input  wire lcd_scl_i,
    output wire lcd_scl_oe_o,
    input  wire lcd_sda_i,
    output wire lcd_sda_oe_o,

    output wire lcd_backlight_o  // high for on
    // verilog_format: on
);

  reg  answering;

  wire request = wb_cyc_i && wb_stb_i && !answering;
  wire unused = &wb_adr_i[1:0];

  always @(posedge wb_clk_i) answering <= request && !wb_rst_i;

  assign wb_ack_o   = answering && wb_cyc_i;
  assign wb_stall_o = answering;

  lcdbus_core #(
      .CLK_HZ(CLK_HZ),
      .ENABLE_PARALLEL(ENABLE_PARALLEL),
      .ENABLE_SPI(ENABLE_SPI),
      .ENABLE_UART(ENABLE_UART),
      .ENABLE_I2C(ENABLE_I2C),
      .FIFO_DEPTH(FIFO_DEPTH),
      .FIXED_TIMING(FIXED_TIMING)
  ) core (
      .clk_i(wb_clk_i),
      .rst_i(wb_rst_i),
      .address_i(wb_adr_i[5:2]),
      .write_i(request && wb_we_i),
      .strobe_i(wb_sel_i),
      .data_i(wb_dat_i),
      .data_o(wb_dat_o),
      .irq_o(irq_o),
      .lcd_e_o(lcd_e_o),
      .lcd_rs_o(lcd_rs_o),
      .lcd_rw_o(lcd_rw_o),
      .lcd_db_o(lcd_db_o),
      .lcd_db_oe_o(lcd_db_oe_o),
      .lcd_db_i(lcd_db_i),
      .lcd_spi_cs_n_o(lcd_spi_cs_n_o),
      .lcd_spi_sck_o(lcd_spi_sck_o),
      .lcd_spi_sdo_o(lcd_spi_sdo_o),
      .lcd_spi_rs_o(lcd_spi_rs_o),
      .lcd_rst_n_o(lcd_rst_n_o),
      .lcd_uart_tx_o(lcd_uart_tx_o),
      .lcd_scl_i(lcd_scl_i),
      .lcd_scl_oe_o(lcd_scl_oe_o),
      .lcd_sda_i(lcd_sda_i),
      .lcd_sda_oe_o(lcd_sda_oe_o),
      .lcd_backlight_o(lcd_backlight_o)
  );

endmodule

`default_nettype wire
