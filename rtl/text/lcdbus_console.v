// A terminal with no CPU. Give it bytes, such as those of a UART receiver; rows wrap and scroll, and
// newline, carriage return, backspace and form feed work. The rest is as in lcdbus_text.
`default_nettype none

module lcdbus_console #(
    parameter integer CLK_HZ = 50_000_000,  // 1 to 200 MHz; round a fractional rate up
    parameter [8*16-1:0] PANEL = "nhd-0216bz",  // as `lcdbus panels` lists them
    parameter [8*16-1:0] LINK = "parallel8",
    parameter [8*84-1:0] TEXT = "",  // shown at the start; the first byte follows it
    parameter integer REFRESH_MS = 1000,  // mends a disturbed panel within this time; 0: never
    parameter integer USE_BUSY_FLAG = 0,  // parallel, with R/W wired: a dead panel sets error_o
    parameter integer I2C_ADDRESS = 0,  // 7 bits; 0 is the usual one of PANEL and LINK
    parameter [8*16-1:0] BACKPACK = "common",  // the order of its pins; see lcdbus_backpack
    parameter integer SUPPLY_5V = 0  // 1 for an ST7032 that runs on 5 V, and so needs no booster
) (
    // The attributes are for Vivado. The formatter would join each to the port before it.
    // verilog_format: off
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk_i CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst_i" *)
    input wire clk_i,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst_i RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input wire rst_i,  // synchronous; may be tied low; starts the panel again, and keeps the text

    // A byte is taken in each clock in which both valid_i and ready_o are high.
    input  wire       valid_i,
    output wire       ready_o,  // low at the start, in reset, and while it erases, a clock a cell
    input  wire [7:0] data_i,

    output wire synced_o,  // the glass shows every byte so far
    output wire error_o,   // the link has failed, and no retry has succeeded yet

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
    output wire lcd_sda_oe_o
    // verilog_format: on
);

  // verilog_format: off
  localparam integer Columns =
      PANEL == "nhd-0108cz" || PANEL == "hd44780-8x2" || PANEL == "aqm0802" ? 8 :
      PANEL == "hd44780-20x2" || PANEL == "hd44780-20x4" ? 20 :
      PANEL == "hd44780-40x2" ? 40 : 16;
  localparam integer Rows =
      PANEL == "nhd-0108cz" || PANEL == "hd44780-16x1" ? 1 :
      PANEL == "hd44780-16x4" || PANEL == "hd44780-20x4" ? 4 : 2;
  // verilog_format: on

  // An iCE40's block RAM is reported not to work for 3 us after configuration, so no byte is taken
  // in the first 5 us or more.
  localparam integer AgeBit = CLK_HZ > 50_000_000 ? 10 : CLK_HZ > 12_000_000 ? 8 : 6;

  reg [AgeBit:0] age;

  initial age = 0;

  always @(posedge clk_i) if (!age[AgeBit]) age <= age + 1'b1;

  wire write, synced;
  wire [7:0] address, data;

  assign synced_o = synced && ready_o;

  lcdbus_teletype #(
      .COLUMNS(Columns),
      .ROWS(Rows),
      .TEXT(TEXT)
  ) teletype (
      .clk_i(clk_i),
      .hold_i(rst_i || !age[AgeBit]),
      .valid_i(valid_i),
      .ready_o(ready_o),
      .data_i(data_i),
      .write_o(write),
      .address_o(address),
      .data_o(data)
  );

  lcdbus_text #(
      .CLK_HZ(CLK_HZ),
      .PANEL(PANEL),
      .LINK(LINK),
      .TEXT(TEXT),
      .REFRESH_MS(REFRESH_MS),
      .USE_BUSY_FLAG(USE_BUSY_FLAG),
      .I2C_ADDRESS(I2C_ADDRESS),
      .BACKPACK(BACKPACK),
      .SUPPLY_5V(SUPPLY_5V),
      .SCROLLS(1)
  ) text (
      .clk_i(clk_i),
      .rst_i(rst_i),
      .write_i(write),
      .address_i(address),
      .data_i(data),
      .synced_o(synced),
      .error_o(error_o),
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
      .lcd_sda_oe_o(lcd_sda_oe_o)
  );

endmodule

`default_nettype wire
