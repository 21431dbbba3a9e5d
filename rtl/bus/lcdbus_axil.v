// lcdbus as an AXI4-Lite slave. It serves one access at a time, and never waits for the display.
//
// Writes and reads take turns when both are offered. Every response is OKAY; a write that has no
// effect sets STATUS.REFUSED.
`default_nettype none

module lcdbus_axil #(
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
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axil, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,  // synchronous, active low

    // Write channels; addresses count bytes, and bits 1:0 are ignored
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWADDR" *)
    (* X_INTERFACE_PARAMETER = "PROTOCOL AXI4LITE" *)
    input wire [5:0] s_axil_awaddr,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWPROT" *)
    input wire [2:0] s_axil_awprot,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWVALID" *)
    input wire s_axil_awvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWREADY" *)
    output wire s_axil_awready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WDATA" *)
    input wire [31:0] s_axil_wdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WSTRB" *)
    input wire [3:0] s_axil_wstrb,  // a write needs all four
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WVALID" *)
    input wire s_axil_wvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WREADY" *)
    output wire s_axil_wready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BRESP" *)
    output wire [1:0] s_axil_bresp,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BVALID" *)
    output reg s_axil_bvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BREADY" *)
    input wire s_axil_bready,

    // Read channels
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARADDR" *)
    input wire [5:0] s_axil_araddr,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARPROT" *)
    input wire [2:0] s_axil_arprot,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARVALID" *)
    input wire s_axil_arvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARREADY" *)
    output wire s_axil_arready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RDATA" *)
    output reg [31:0] s_axil_rdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RRESP" *)
    output wire [1:0] s_axil_rresp,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RVALID" *)
    output reg s_axil_rvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RREADY" *)
    input wire s_axil_rready,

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

  localparam [1:0] Okay = 2'b00;

  // Each ready is a flip-flop, since AXI allows no path from an input to an output.
  reg writing;  // the write's handshakes are in this clock
  reg reading;
  reg fetching;  // the core has the read's data
  wire [31:0] read_data;

  wire free = !writing && !reading && !fetching;
  wire write_offered = s_axil_awvalid && s_axil_wvalid && !s_axil_bvalid;
  wire unused = &{s_axil_awprot, s_axil_arprot, s_axil_awaddr[1:0], s_axil_araddr[1:0]};

  // A write's response is still up in the first free clock after it, which gives a read its turn.
  always @(posedge aclk) begin
    writing <= aresetn && free && write_offered;
    reading <= aresetn && free && !write_offered && s_axil_arvalid && !s_axil_rvalid;
    fetching <= aresetn && reading;
    s_axil_bvalid <= aresetn && (writing || (s_axil_bvalid && !s_axil_bready));
    s_axil_rvalid <= aresetn && (fetching || (s_axil_rvalid && !s_axil_rready));
    if (fetching) s_axil_rdata <= read_data;
    if (!aresetn) s_axil_rdata <= 32'b0;
  end

  assign s_axil_awready = writing;
  assign s_axil_wready  = writing;
  assign s_axil_arready = reading;
  assign s_axil_bresp   = Okay;
  assign s_axil_rresp   = Okay;

  lcdbus_core #(
      .CLK_HZ(CLK_HZ),
      .ENABLE_PARALLEL(ENABLE_PARALLEL),
      .ENABLE_SPI(ENABLE_SPI),
      .ENABLE_UART(ENABLE_UART),
      .ENABLE_I2C(ENABLE_I2C),
      .FIFO_DEPTH(FIFO_DEPTH),
      .FIXED_TIMING(FIXED_TIMING)
  ) core (
      .clk_i(aclk),
      .rst_i(!aresetn),
      .address_i(writing ? s_axil_awaddr[5:2] : s_axil_araddr[5:2]),
      .write_i(writing),
      .strobe_i(s_axil_wstrb),
      .data_i(s_axil_wdata),
      .data_o(read_data),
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
