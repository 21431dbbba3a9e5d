// The AHB-Lite handshake, on a bus whose other slaves wait as they like. The core is cut out, so its
// read data is arbitrary in every clock.
`default_nettype none

module lcdbus_formal_ahb (
    input wire clk_i,
    input wire reset_again_i,
    input wire hsel_i,
    input wire [5:0] haddr_i,
    input wire [1:0] htrans_i,
    input wire hwrite_i,
    input wire [2:0] hsize_i,
    input wire [2:0] hburst_i,
    input wire [3:0] hprot_i,
    input wire [31:0] hwdata_i,
    input wire others_ready_i,
    input wire [31:0] port_read_data_i
);

  localparam [1:0] Nonsequential = 2'd2, Sequential = 2'd3;
  localparam [2:0] Word = 3'd2;

  wire rst, live, port_rst, port_write;
  wire [3:0] port_address, port_strobe;
  wire [31:0] read_data, port_write_data;
  wire hreadyout, hresp;

  // The data phase: whether it is this slave's, and the address phase that led to it.
  reg selected = 1'b0, active = 1'b0, waited = 1'b0, wrote = 1'b0, ended = 1'b0;
  reg write, whole;
  reg [3:0] address;
  reg [31:0] held_data;

  wire hready = selected ? hreadyout : others_ready_i;

  lcdbus_formal_reset reset (
      .clk_i,
      .reset_again_i,
      .rst_o(rst),
      .was_reset_o(),
      .live_o(live)
  );

  lcdbus_ahb dut (
      .hclk(clk_i),
      .hresetn(!rst),
      .s_ahb_hsel(hsel_i),
      .s_ahb_haddr(haddr_i),
      .s_ahb_htrans(htrans_i),
      .s_ahb_hwrite(hwrite_i),
      .s_ahb_hsize(hsize_i),
      .s_ahb_hburst(hburst_i),
      .s_ahb_hprot(hprot_i),
      .s_ahb_hwdata(hwdata_i),
      .s_ahb_hready(hready),
      .s_ahb_hrdata(read_data),
      .s_ahb_hreadyout(hreadyout),
      .s_ahb_hresp(hresp),
      .cut_rst_i(port_rst),
      .cut_address_i(port_address),
      .cut_write_i(port_write),
      .cut_strobe_i(port_strobe),
      .cut_data_i(port_write_data),
      .cut_data_o(port_read_data_i)
  );

  wire transfer = selected && active && !rst;
  wire begins = transfer && !waited;
  wire ends = transfer && hreadyout;

  always_ff @(posedge clk_i) begin
    if (hready) begin
      selected <= hsel_i;
      active <= htrans_i == Nonsequential || htrans_i == Sequential;
      {write, whole, address} <= {hwrite_i, hsize_i == Word, haddr_i[5:2]};
    end
    if (rst) selected <= 1'b0;
    held_data <= hwdata_i;
    waited <= transfer && !hreadyout;
    wrote <= port_write && !rst;
    ended <= ends;
  end

  // The core refuses any write with some byte lanes and not all, so one such set stands for each.
  wire [3:0] lanes = &port_strobe ? 4'b1111 : |port_strobe ? 4'b0001 : 4'b0000;

  lcdbus_formal_register_port port (
      .clk_i(clk_i),
      .rst_i(rst),
      .write_begin_i(begins && write),
      .write_address_i(address),
      .write_strobe_i(whole ? 4'b1111 : 4'b0001),
      .write_data_i(hwdata_i),
      .write_end_i(ends && write),
      .read_begin_i(begins && !write),
      .read_address_i(address),
      .read_end_i(ends && !write),
      .read_data_i(read_data),
      .port_address_i(port_address),
      .port_write_i(port_write),
      .port_strobe_i(lanes),
      .port_write_data_i(port_write_data),
      .port_read_data_i(port_read_data_i)
  );

  always_comb begin
    if (transfer && waited && write) assume (hwdata_i == held_data);

    if (live) never_fails : assert (!hresp);
    if (!transfer) ready_in_reset_and_when_idle_or_busy : assert (hreadyout);
    if (transfer) waits_exactly_once : assert (hreadyout == waited);
    // The core shows a write two clocks after it.
    if (begins) no_access_begins_straight_after_a_write : assert (!wrote);
    back_to_back : cover (ended && begins);
    core_shares_the_reset : assert (port_rst == rst);
  end

endmodule

`default_nettype wire
