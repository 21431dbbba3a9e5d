// lcdbus as an AHB-Lite slave. Every transfer has one wait state, in which the core takes a write in
// or looks a register up. Bursts are taken as single transfers.
//
//   HTRANS, HADDR | address |  next   |  next   |
//   HREADYOUT     |  high   |   low   |  high   |
//   the core      |         | access  | answer  |
//
// HRESP is always OKAY; a write that has no effect sets STATUS.REFUSED.
`default_nettype none

module lcdbus_ahb #(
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
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 hclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_ahb, ASSOCIATED_RESET hresetn" *)
    input wire hclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 hresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire hresetn,  // synchronous, active low

    // AHB-Lite
    (* X_INTERFACE_INFO = "xilinx.com:interface:ahblite:2.0 s_ahb SEL" *)
    input wire s_ahb_hsel,
    (* X_INTERFACE_INFO = "xilinx.com:interface:ahblite:2.0 s_ahb HADDR" *)
    input wire [5:0] s_ahb_haddr,  // counts bytes; bits 1:0 are ignored
    (* X_INTERFACE_INFO = "xilinx.com:interface:ahblite:2.0 s_ahb HTRANS" *)
    input wire [1:0] s_ahb_htrans,
    (* X_INTERFACE_INFO = "xilinx.com:interface:ahblite:2.0 s_ahb HWRITE" *)
    input wire s_ahb_hwrite,
    (* X_INTERFACE_INFO = "xilinx.com:interface:ahblite:2.0 s_ahb HSIZE" *)
    input wire [2:0] s_ahb_hsize,  // a write must be a word
    (* X_INTERFACE_INFO = "xilinx.com:interface:ahblite:2.0 s_ahb HBURST" *)
    input wire [2:0] s_ahb_hburst,  // ignored
    (* X_INTERFACE_INFO = "xilinx.com:interface:ahblite:2.0 s_ahb HPROT" *)
    input wire [3:0] s_ahb_hprot,  // ignored
    (* X_INTERFACE_INFO = "xilinx.com:interface:ahblite:2.0 s_ahb HWDATA" *)
    input wire [31:0] s_ahb_hwdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:ahblite:2.0 s_ahb HREADY_IN" *)
    input wire s_ahb_hready,  // of the whole bus; with no other slave, wire it to s_ahb_hreadyout
    (* X_INTERFACE_INFO = "xilinx.com:interface:ahblite:2.0 s_ahb HRDATA" *)
    output wire [31:0] s_ahb_hrdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:ahblite:2.0 s_ahb HREADY_OUT" *)
    output wire s_ahb_hreadyout,
    (* X_INTERFACE_INFO = "xilinx.com:interface:ahblite:2.0 s_ahb HRESP" *)
    output wire s_ahb_hresp,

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

  localparam [2:0] Word = 3'd2;

  reg waiting;  // the first clock of a data phase
  reg write, whole;
  reg [3:0] address;

  wire active = s_ahb_htrans[1];  // NONSEQ or SEQ, and not IDLE or BUSY
  wire begins = s_ahb_hsel && s_ahb_hready && active && hresetn;
  wire unused = &{s_ahb_haddr[1:0], s_ahb_htrans[0], s_ahb_hburst, s_ahb_hprot};

  always @(posedge hclk) begin
    waiting <= begins;
    write   <= begins && s_ahb_hwrite;
    whole   <= s_ahb_hsize == Word;
    // Another slave's address, or none, must not put an X on the read data.
    if (!hresetn) address <= 4'd0;
    else if (begins) address <= s_ahb_haddr[5:2];
  end

  assign s_ahb_hreadyout = !waiting || !hresetn;
  assign s_ahb_hresp = 1'b0;

  lcdbus_core #(
      .CLK_HZ(CLK_HZ),
      .ENABLE_PARALLEL(ENABLE_PARALLEL),
      .ENABLE_SPI(ENABLE_SPI),
      .ENABLE_UART(ENABLE_UART),
      .ENABLE_I2C(ENABLE_I2C),
      .FIFO_DEPTH(FIFO_DEPTH),
      .FIXED_TIMING(FIXED_TIMING),
      .READ_CLOCKS(1)
  ) core (
      .clk_i(hclk),
      .rst_i(!hresetn),
      .address_i(address),
      .write_i(write),
      .strobe_i({{3{whole}}, 1'b1}),
      .data_i(s_ahb_hwdata),
      .data_o(s_ahb_hrdata),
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
