// The APB handshake. The core is cut out, so its read data is arbitrary in every clock.
`default_nettype none

module lcdbus_formal_apb #(
    parameter integer SETUP = 1  // 0: the master may begin an access phase in any clock
) (
    input wire clk_i,
    input wire reset_again_i,
    input wire psel_i,
    input wire penable_i,
    input wire pwrite_i,
    input wire [5:0] paddr_i,
    input wire [3:0] pstrb_i,
    input wire [31:0] pwdata_i,
    input wire [31:0] port_read_data_i
);

  wire rst, live, port_rst, port_write;
  wire [3:0] port_address, port_strobe;
  wire [31:0] read_data, port_write_data;
  wire pready, pslverr;

  lcdbus_formal_reset reset (
      .clk_i,
      .reset_again_i,
      .rst_o(rst),
      .was_reset_o(),
      .live_o(live)
  );

  lcdbus_apb dut (
      .pclk(clk_i),
      .presetn(!rst),
      .s_apb_psel(psel_i),
      .s_apb_penable(penable_i),
      .s_apb_pwrite(pwrite_i),
      .s_apb_paddr(paddr_i),
      .s_apb_pstrb(pstrb_i),
      .s_apb_pwdata(pwdata_i),
      .s_apb_prdata(read_data),
      .s_apb_pready(pready),
      .s_apb_pslverr(pslverr),
      .cut_rst_i(port_rst),
      .cut_address_i(port_address),
      .cut_write_i(port_write),
      .cut_strobe_i(port_strobe),
      .cut_data_i(port_write_data),
      .cut_data_o(port_read_data_i)
  );

  reg was_setup = 1'b0, was_access = 1'b0, waited = 1'b0, wrote = 1'b0;
  reg [42:0] held_request;

  wire setup = psel_i && !penable_i && !rst;
  wire access = psel_i && penable_i && !rst;
  wire [42:0] request = {pwrite_i, paddr_i, pstrb_i, pwdata_i};

  wire begins = access && !waited;
  wire ends = access && pready;

  always_ff @(posedge clk_i) begin
    {was_setup, was_access, held_request} <= {setup, access, request};
    wrote <= port_write && !rst;
    waited <= access && !pready;
  end

  lcdbus_formal_register_port #(
      .READ_CLOCKS(0)
  ) port (
      .clk_i(clk_i),
      .rst_i(rst),
      .write_begin_i(begins && pwrite_i),
      .write_address_i(paddr_i[5:2]),
      .write_strobe_i(pstrb_i),
      .write_data_i(pwdata_i),
      .write_end_i(ends && pwrite_i),
      .read_begin_i(begins && !pwrite_i),
      .read_address_i(paddr_i[5:2]),
      .read_end_i(ends && !pwrite_i),
      .read_data_i(read_data),
      .port_address_i(port_address),
      .port_write_i(port_write),
      .port_strobe_i(port_strobe),
      .port_write_data_i(port_write_data),
      .port_read_data_i(port_read_data_i)
  );

  always_comb begin
    // PENABLE is shared with other slaves, so it is free while PSEL is low.
    if (SETUP != 0 && !rst) assume (begins == was_setup);
    if (!rst && (waited || (SETUP != 0 && was_setup))) assume (access && request == held_request);

    if (live) never_fails : assert (!pslverr);
    if (access && (SETUP != 0 || waited)) waits_only_once_and_only_with_no_setup : assert (pready);
    // The core shows a write two clocks after it.
    if (ends) no_access_ends_straight_after_a_write : assert (!wrote);
    back_to_back : cover (was_access && (SETUP != 0 ? setup : waited));
    core_shares_the_reset : assert (port_rst == rst);
  end

endmodule

`default_nettype wire
