// A small SoC: PicoRV32, RAM, an output port and lcdbus, on Wishbone or on AXI4-Lite.
//
//   0x0000_0000  RAM, holding the firmware
//   0x4000_0000  port_o; write only
//   0x8000_0000  lcdbus, on interrupt 3
`default_nettype none

module lcdbus_soc #(
    parameter integer CLK_HZ = 50_000_000,
    parameter integer AXI = 0,  // 1 takes the CPU's AXI4-Lite master, 0 its Wishbone master
    parameter integer RAM_BYTES = 8192,  // a power of two
    parameter FIRMWARE = "",  // a file for $readmemh, a word a line
    parameter integer COUNTERS = 0  // 1 gives the CPU its count of clocks
) (
    input wire clk_i,
    input wire rst_i,  // synchronous

    output wire [7:0] port_o,
    output wire halted_o,  // the CPU has stopped: at the firmware's end, or at a fault
    output wire irq_o,  // lcdbus's interrupt, to be watched

    // Parallel link
    output wire       lcd_e_o,
    output wire       lcd_rs_o,
    output wire       lcd_rw_o,
    output wire [7:0] lcd_db_o,     // a 4-bit link uses 7:4
    output wire       lcd_db_oe_o,  // drive lcd_db_o onto the bus
    input  wire [7:0] lcd_db_i,

    // SPI link
    output wire lcd_spi_cs_n_o,
    output wire lcd_spi_sck_o,
    output wire lcd_spi_sdo_o,
    output wire lcd_spi_rs_o,    // ST7032 only
    output wire lcd_rst_n_o,     // ST7032 only

    // UART link
    output wire lcd_uart_tx_o,

    // I2C link; an enable pulls its line low
    input  wire lcd_scl_i,
    output wire lcd_scl_oe_o,
    input  wire lcd_sda_i,
    output wire lcd_sda_oe_o,

    output wire lcd_backlight_o  // high for on
);

  localparam [31:0] LcdIrq = 32'd1 << 3;  // a level, so the CPU must not latch it

  wire [31:0] irq = irq_o ? LcdIrq : 32'd0;

  // The CPU has one access open at a time, and holds its address and data until the response.
  wire [31:0] address;
  wire [31:0] write_data;
  wire [3:0] lanes;
  wire [31:0] memory_data;
  wire [31:0] lcd_data;
  wire memory_write;

  wire to_lcd = address[31];
  wire [31:0] read_data = to_lcd ? lcd_data : memory_data;

  lcdbus_soc_memory #(
      .RAM_BYTES(RAM_BYTES),
      .FIRMWARE (FIRMWARE)
  ) memory (
      .clk_i(clk_i),
      .rst_i(rst_i),
      .address_i(address[30:0]),
      .write_i(memory_write),
      .lanes_i(lanes),
      .data_i(write_data),
      .data_o(memory_data),
      .port_o(port_o)
  );

  generate
    if (AXI != 0) begin : gen_axi
      wire awvalid, wvalid, bready, arvalid, rready;
      wire [2:0] awprot, arprot;
      wire [31:0] araddr;
      wire lcd_awready, lcd_wready, lcd_bvalid, lcd_arready, lcd_rvalid;
      reg memory_bvalid, memory_rvalid;

      // This master gives both channels the same address.
      wire unused = &araddr[31:6];
      wire memory_read = arvalid && !to_lcd && !memory_rvalid;
      assign memory_write = awvalid && wvalid && !to_lcd && !memory_bvalid;

      always @(posedge clk_i) begin
        memory_bvalid <= !rst_i && (memory_write || (memory_bvalid && !bready));
        memory_rvalid <= !rst_i && (memory_read || (memory_rvalid && !rready));
      end

      picorv32_axi #(
          .ENABLE_COUNTERS(COUNTERS != 0),
          .ENABLE_IRQ(1'b1),
          .ENABLE_IRQ_TIMER(1'b0),
          .LATCHED_IRQ(~LcdIrq)
      ) cpu (
          .clk(clk_i),
          .resetn(!rst_i),
          .trap(halted_o),
          .mem_axi_awvalid(awvalid),
          .mem_axi_awready(memory_write || lcd_awready),
          .mem_axi_awaddr(address),
          .mem_axi_awprot(awprot),
          .mem_axi_wvalid(wvalid),
          .mem_axi_wready(memory_write || lcd_wready),
          .mem_axi_wdata(write_data),
          .mem_axi_wstrb(lanes),
          .mem_axi_bvalid(memory_bvalid || lcd_bvalid),
          .mem_axi_bready(bready),
          .mem_axi_arvalid(arvalid),
          .mem_axi_arready(memory_read || lcd_arready),
          .mem_axi_araddr(araddr),
          .mem_axi_arprot(arprot),
          .mem_axi_rvalid(memory_rvalid || lcd_rvalid),
          .mem_axi_rready(rready),
          .mem_axi_rdata(read_data),
          .pcpi_valid(),
          .pcpi_insn(),
          .pcpi_rs1(),
          .pcpi_rs2(),
          .pcpi_wr(1'b0),
          .pcpi_rd(32'd0),
          .pcpi_wait(1'b0),
          .pcpi_ready(1'b0),
          .irq(irq),
          .eoi(),
          .trace_valid(),
          .trace_data()
      );

      lcdbus_axil #(
          .CLK_HZ(CLK_HZ)
      ) lcd (
          .aclk(clk_i),
          .aresetn(!rst_i),
          .s_axil_awaddr(address[5:0]),
          .s_axil_awprot(awprot),
          .s_axil_awvalid(awvalid && to_lcd),
          .s_axil_awready(lcd_awready),
          .s_axil_wdata(write_data),
          .s_axil_wstrb(lanes),
          .s_axil_wvalid(wvalid && to_lcd),
          .s_axil_wready(lcd_wready),
          .s_axil_bresp(),
          .s_axil_bvalid(lcd_bvalid),
          .s_axil_bready(bready),
          .s_axil_araddr(araddr[5:0]),
          .s_axil_arprot(arprot),
          .s_axil_arvalid(arvalid && to_lcd),
          .s_axil_arready(lcd_arready),
          .s_axil_rdata(lcd_data),
          .s_axil_rresp(),
          .s_axil_rvalid(lcd_rvalid),
          .s_axil_rready(rready),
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
    end else begin : gen_wishbone
      wire cyc, stb, we, lcd_ack;
      reg  memory_ack;

      wire memory_request = cyc && stb && !to_lcd && !memory_ack;
      assign memory_write = memory_request && we;

      always @(posedge clk_i) memory_ack <= !rst_i && memory_request;

      picorv32_wb #(
          .ENABLE_COUNTERS(COUNTERS != 0),
          .ENABLE_IRQ(1'b1),
          .ENABLE_IRQ_TIMER(1'b0),
          .LATCHED_IRQ(~LcdIrq)
      ) cpu (
          .wb_clk_i(clk_i),
          .wb_rst_i(rst_i),
          .trap(halted_o),
          .wbm_cyc_o(cyc),
          .wbm_stb_o(stb),
          .wbm_we_o(we),
          .wbm_adr_o(address),
          .wbm_sel_o(lanes),
          .wbm_dat_o(write_data),
          .wbm_dat_i(read_data),
          .wbm_ack_i(memory_ack || lcd_ack),
          .mem_instr(),
          .pcpi_valid(),
          .pcpi_insn(),
          .pcpi_rs1(),
          .pcpi_rs2(),
          .pcpi_wr(1'b0),
          .pcpi_rd(32'd0),
          .pcpi_wait(1'b0),
          .pcpi_ready(1'b0),
          .irq(irq),
          .eoi(),
          .trace_valid(),
          .trace_data()
      );

      lcdbus_wb #(
          .CLK_HZ(CLK_HZ)
      ) lcd (
          .wb_clk_i(clk_i),
          .wb_rst_i(rst_i),
          .wb_cyc_i(cyc),
          .wb_stb_i(stb && to_lcd),
          .wb_we_i(we),
          .wb_adr_i(address[5:0]),
          .wb_sel_i(lanes),
          .wb_dat_i(write_data),
          .wb_dat_o(lcd_data),
          .wb_ack_o(lcd_ack),
          .wb_stall_o(),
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
    end
  endgenerate

endmodule

`default_nettype wire
