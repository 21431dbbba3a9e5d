// lcdbus as an Avalon memory-mapped agent. Every access takes two clocks, with waitrequest high in
// the first, whatever the display is doing.
`default_nettype none

module lcdbus_avalon #(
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
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF avs, ASSOCIATED_RESET reset" *)
    input wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 reset RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input wire reset,  // synchronous

    // Avalon-MM
    (* X_INTERFACE_INFO = "xilinx.com:interface:avalon:1.0 avs ADDRESS" *)
    input wire [3:0] avs_address,  // counts 32-bit words, as Avalon does by default
    (* X_INTERFACE_INFO = "xilinx.com:interface:avalon:1.0 avs READ" *)
    input wire avs_read,
    (* X_INTERFACE_INFO = "xilinx.com:interface:avalon:1.0 avs WRITE" *)
    input wire avs_write,
    (* X_INTERFACE_INFO = "xilinx.com:interface:avalon:1.0 avs BYTEENABLE" *)
    input wire [3:0] avs_byteenable,  // a write needs all four
    (* X_INTERFACE_INFO = "xilinx.com:interface:avalon:1.0 avs WRITEDATA" *)
    input wire [31:0] avs_writedata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:avalon:1.0 avs READDATA" *)
    output wire [31:0] avs_readdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:avalon:1.0 avs WAITREQUEST" *)
    output wire avs_waitrequest,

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

  reg answering;

  always @(posedge clk) answering <= (avs_read || avs_write) && !answering && !reset;

  assign avs_waitrequest = !answering;

  lcdbus_core #(
      .CLK_HZ(CLK_HZ),
      .ENABLE_PARALLEL(ENABLE_PARALLEL),
      .ENABLE_SPI(ENABLE_SPI),
      .ENABLE_UART(ENABLE_UART),
      .ENABLE_I2C(ENABLE_I2C),
      .FIFO_DEPTH(FIFO_DEPTH),
      .FIXED_TIMING(FIXED_TIMING)
  ) core (
      .clk_i(clk),
      .rst_i(reset),
      .address_i(avs_address),
      .write_i(avs_write && !answering),
      .strobe_i(avs_byteenable),
      .data_i(avs_writedata),
      .data_o(avs_readdata),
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
