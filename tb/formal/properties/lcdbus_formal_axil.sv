// The AXI4-Lite handshakes. The core is cut out, so its read data is arbitrary in every clock.
`default_nettype none

module lcdbus_formal_axil (
    input wire clk_i,
    input wire reset_again_i,
    input wire [5:0] awaddr_i,
    input wire awvalid_i,
    input wire [31:0] wdata_i,
    input wire [3:0] wstrb_i,
    input wire wvalid_i,
    input wire bready_i,
    input wire [5:0] araddr_i,
    input wire arvalid_i,
    input wire rready_i,
    input wire [31:0] port_read_data_i
);

  wire rst, live, port_rst, port_write;
  wire [3:0] port_address, port_strobe;
  wire [31:0] read_data, port_write_data;
  wire awready, wready, bvalid, arready, rvalid;
  wire [1:0] bresp, rresp;

  lcdbus_formal_reset reset (
      .clk_i,
      .reset_again_i,
      .rst_o(rst),
      .was_reset_o(),
      .live_o(live)
  );

  lcdbus_axil dut (
      .aclk(clk_i),
      .aresetn(!rst),
      .s_axil_awaddr(awaddr_i),
      .s_axil_awvalid(awvalid_i),
      .s_axil_awready(awready),
      .s_axil_wdata(wdata_i),
      .s_axil_wstrb(wstrb_i),
      .s_axil_wvalid(wvalid_i),
      .s_axil_wready(wready),
      .s_axil_bresp(bresp),
      .s_axil_bvalid(bvalid),
      .s_axil_bready(bready_i),
      .s_axil_araddr(araddr_i),
      .s_axil_arvalid(arvalid_i),
      .s_axil_arready(arready),
      .s_axil_rdata(read_data),
      .s_axil_rresp(rresp),
      .s_axil_rvalid(rvalid),
      .s_axil_rready(rready_i),
      .cut_rst_i(port_rst),
      .cut_address_i(port_address),
      .cut_write_i(port_write),
      .cut_strobe_i(port_strobe),
      .cut_data_i(port_write_data),
      .cut_data_o(port_read_data_i)
  );

  // A channel is held if it was valid, and not taken, in the clock before.
  reg aw_held = 1'b0, w_held = 1'b0, ar_held = 1'b0, b_held = 1'b0, r_held = 1'b0;
  reg [5:0] awaddr, araddr;
  reg [35:0] wdata;
  reg [31:0] rdata;
  reg [2:0] write_age = 3'd0, read_age = 3'd0;  // clocks in which only the slave was to move
  reg write_owed = 1'b0, read_owed = 1'b0;

  wire write_begin = awvalid_i && awready;
  wire read_begin = arvalid_i && arready;
  wire write_due = !rst && !bvalid && (write_owed || (awvalid_i && wvalid_i));
  wire read_due = !rst && !rvalid && (read_owed || arvalid_i);

  always_ff @(posedge clk_i) begin
    {aw_held, awaddr} <= {awvalid_i && !awready && !rst, awaddr_i};
    {w_held, wdata} <= {wvalid_i && !wready && !rst, wstrb_i, wdata_i};
    {ar_held, araddr} <= {arvalid_i && !arready && !rst, araddr_i};
    b_held <= bvalid && !bready_i && !rst;
    {r_held, rdata} <= {rvalid && !rready_i && !rst, read_data};
    write_owed <= !rst && (write_begin || (write_owed && !(bvalid && bready_i)));
    read_owed <= !rst && (read_begin || (read_owed && !(rvalid && rready_i)));
    write_age <= write_due ? write_age + 3'd1 : 3'd0;
    read_age <= read_due ? read_age + 3'd1 : 3'd0;
  end

  lcdbus_formal_register_port port (
      .clk_i(clk_i),
      .rst_i(rst),
      .write_begin_i(write_begin),
      .write_address_i(awaddr_i[5:2]),
      .write_strobe_i(wstrb_i),
      .write_data_i(wdata_i),
      .write_end_i(bvalid && bready_i),
      .read_begin_i(read_begin),
      .read_address_i(araddr_i[5:2]),
      .read_end_i(rvalid && rready_i),
      .read_data_i(read_data),
      .port_address_i(port_address),
      .port_write_i(port_write),
      .port_strobe_i(port_strobe),
      .port_write_data_i(port_write_data),
      .port_read_data_i(port_read_data_i)
  );

  always_comb begin
    if (aw_held && !rst) assume (awvalid_i && awaddr_i == awaddr);
    if (w_held && !rst) assume (wvalid_i && {wstrb_i, wdata_i} == wdata);
    if (ar_held && !rst) assume (arvalid_i && araddr_i == araddr);

    if (live && !rst) begin
      address_and_data_go_together : assert (write_begin == (wvalid_i && wready));
      no_response_unasked : assert ((write_owed || !bvalid) && (read_owed || !rvalid));
      if (b_held) write_response_is_held : assert (bvalid);
      if (r_held) read_response_is_held : assert (rvalid && read_data == rdata);
      neither_channel_starves : assert (write_age <= 4 && read_age <= 5);
      responses_are_okay : assert (bresp == 0 && rresp == 0);
      both_responses_stall : cover (b_held && r_held);
    end
    core_shares_the_reset : assert (port_rst == rst);
  end

endmodule

`default_nettype wire
