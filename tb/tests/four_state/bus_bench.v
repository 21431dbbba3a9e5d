// One clock of reset, and then traffic on every link that is built in, while no output may be X.
// The macro TOP_wb, TOP_axil, TOP_apb, TOP_ahb or TOP_avalon chooses the top. The last line says
// how it went.
`timescale 1ns / 1ns
`default_nettype none

module bus_bench #(
    parameter integer PIN_CLOCKS = 0  // after reset, for which the pins that E latches may be X
);

  localparam [5:0] Caps = 6'h08, Read = 6'h0c, Queue = 6'h10, Status = 6'h14, IrqEnable = 6'h18;
  localparam [5:0] Config = 6'h20, Serial = 6'h2c;

  reg clk = 1'b0;
  reg rst = 1'b1;
  reg request = 1'b0;
  reg write = 1'b0;
  reg [5:0] address = Status;
  reg [31:0] write_data = 0;
  wire done;
  wire [31:0] read_data;
  wire [8:0] handshakes;
  wire [8:0] strobes;
  wire [12:0] latched;

  // verilog_format: off
  `define LCD_PINS \
      .irq_o(strobes[0]), .lcd_e_o(strobes[1]), .lcd_spi_cs_n_o(strobes[2]), .lcd_spi_sck_o(strobes[3]), \
      .lcd_rst_n_o(strobes[4]), .lcd_uart_tx_o(strobes[5]), .lcd_backlight_o(strobes[6]), \
      .lcd_scl_oe_o(strobes[7]), .lcd_sda_oe_o(strobes[8]), \
      .lcd_scl_i(!strobes[7]), .lcd_sda_i(!strobes[8]), .lcd_db_i(8'h41), \
      .lcd_db_o(latched[7:0]), .lcd_db_oe_o(latched[8]), .lcd_rs_o(latched[9]), .lcd_rw_o(latched[10]), \
      .lcd_spi_sdo_o(latched[11]), .lcd_spi_rs_o(latched[12])

  // verilog_lint: waive-start module-port
`ifdef TOP_wb
  assign {done, handshakes[8:2]} = {handshakes[0], 7'b0};
  lcdbus_wb top (
      .wb_clk_i(clk), .wb_rst_i(rst), .wb_cyc_i(request), .wb_stb_i(request), .wb_we_i(write),
      .wb_adr_i(address), .wb_sel_i(4'hf), .wb_dat_i(write_data), .wb_dat_o(read_data),
      .wb_ack_o(handshakes[0]), .wb_stall_o(handshakes[1]), `LCD_PINS);
`elsif TOP_axil
  reg accepted = 1'b0;
  always @(posedge clk) accepted <= request && !done && (accepted || handshakes[2:0] != 0);
  assign done = handshakes[3] || handshakes[4];
  lcdbus_axil top (
      .aclk(clk), .aresetn(!rst), .s_axil_awaddr(address), .s_axil_awprot(3'b0),
      .s_axil_awvalid(request && write && !accepted), .s_axil_awready(handshakes[0]),
      .s_axil_wdata(write_data), .s_axil_wstrb(4'hf),
      .s_axil_wvalid(request && write && !accepted), .s_axil_wready(handshakes[1]),
      .s_axil_bresp(handshakes[6:5]), .s_axil_bvalid(handshakes[3]), .s_axil_bready(1'b1),
      .s_axil_araddr(address), .s_axil_arprot(3'b0),
      .s_axil_arvalid(request && !write && !accepted), .s_axil_arready(handshakes[2]),
      .s_axil_rdata(read_data), .s_axil_rresp(handshakes[8:7]), .s_axil_rvalid(handshakes[4]),
      .s_axil_rready(1'b1), `LCD_PINS);
`elsif TOP_apb
  reg enable = 1'b0;
  always @(posedge clk) enable <= request && !done;
  assign {done, handshakes[8:2]} = {enable && handshakes[0], 7'b0};
  lcdbus_apb top (
      .pclk(clk), .presetn(!rst), .s_apb_psel(request), .s_apb_penable(enable),
      .s_apb_pwrite(write), .s_apb_paddr(address), .s_apb_pstrb(4'hf),
      .s_apb_pwdata(write_data), .s_apb_prdata(read_data),
      .s_apb_pready(handshakes[0]), .s_apb_pslverr(handshakes[1]), `LCD_PINS);
`elsif TOP_ahb
  reg addressed = 1'b0;
  always @(posedge clk) addressed <= request && !done;
  assign {done, handshakes[8:2]} = {addressed && handshakes[0], 7'b0};
  lcdbus_ahb top (
      .hclk(clk), .hresetn(!rst), .s_ahb_hsel(1'b1), .s_ahb_htrans({request && !addressed, 1'b0}),
      .s_ahb_haddr(request && !addressed ? address : {6{1'bx}}), .s_ahb_hwrite(write),
      .s_ahb_hsize(3'd2), .s_ahb_hburst(3'd0), .s_ahb_hprot(4'd3), .s_ahb_hwdata(write_data),
      .s_ahb_hready(handshakes[0]), .s_ahb_hrdata(read_data), .s_ahb_hreadyout(handshakes[0]),
      .s_ahb_hresp(handshakes[1]), `LCD_PINS);
`else
  assign {done, handshakes[8:1]} = {!handshakes[0], 8'b0};
  lcdbus_avalon top (
      .clk(clk), .reset(rst), .avs_address(address[5:2]), .avs_read(request && !write),
      .avs_write(request && write), .avs_byteenable(4'hf), .avs_writedata(write_data),
      .avs_readdata(read_data), .avs_waitrequest(handshakes[0]), `LCD_PINS);
`endif
  // verilog_lint: waive-stop module-port
  // verilog_format: on

  always #10 clk = !clk;

  integer clocks = 0;
  wire [12:0] latched_when_due = clocks >= PIN_CLOCKS ? latched : 13'b0;
  always @(negedge clk) begin
    if ($time != 0) begin
      if (^{read_data, handshakes, strobes, latched_when_due} === 1'bx) begin
        $display("X in clock %0d: data %h, bus %b, pins %b %b", clocks, read_data, handshakes,
                 strobes, latched);
        $finish;
      end
      clocks = clocks + 1;
    end
  end

  reg [31:0] result;

  task automatic transfer(input is_write, input [5:0] offset, input [31:0] value);
    begin
      {request, write, address, write_data} <= {1'b1, is_write, offset, value};
      @(posedge clk);
      while (!done) @(posedge clk);
      result = read_data;
      request <= 1'b0;
    end
  endtask

  task automatic read_all;
    integer word;
    for (word = 0; word < 16; word = word + 1) transfer(1'b0, 4 * word, 0);
  endtask

  task automatic send(input [31:0] entry);
    begin
      transfer(1'b1, Queue, entry);
      transfer(1'b0, Status, 0);
      while (!result[1]) transfer(1'b0, Status, 0);
      read_all;
      transfer(1'b1, Status, 32'h1ff);
    end
  endtask

  integer link, links;

  initial begin
    @(posedge clk) rst <= 1'b0;
    read_all;
    transfer(1'b0, Caps, 0);
    links = result[1] ? 5 : 2;
    transfer(1'b1, IrqEnable, 32'hf);
    transfer(1'b1, Serial, 2);
    for (link = 0; link < links; link = link + 1) begin
      transfer(1'b1, Config, link);
      send(32'h0001_0055);  // data
      send(32'h0001_0603);  // pins
      if (link < 2) send(32'h0001_1200);  // a read, and a poll
    end
    transfer(1'b0, Read, 0);
    $display("no X; %0d links; read %h", links, result);
    $finish;
  end

endmodule

`default_nettype wire
