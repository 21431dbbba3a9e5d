// The Wishbone handshake. The core is cut out, so its read data is arbitrary in every clock.
// Either kind of master may drop CYC at any time, and so give up its request.
`default_nettype none

module lcdbus_formal_wb #(
    parameter integer PIPELINED = 0  // the kind of master
) (
    input wire clk_i,
    input wire reset_again_i,
    input wire cyc_i,
    input wire stb_i,
    input wire we_i,
    input wire [5:0] adr_i,
    input wire [3:0] sel_i,
    input wire [31:0] dat_i,
    input wire [31:0] port_read_data_i
);

  wire rst, live, ack, stall, port_rst, port_write;
  wire [3:0] port_address, port_strobe;
  wire [31:0] read_data, port_write_data;

  lcdbus_formal_reset reset (
      .clk_i,
      .reset_again_i,
      .rst_o(rst),
      .was_reset_o(),
      .live_o(live)
  );

  lcdbus_wb dut (
      .wb_clk_i(clk_i),
      .wb_rst_i(rst),
      .wb_cyc_i(cyc_i),
      .wb_stb_i(stb_i),
      .wb_we_i(we_i),
      .wb_adr_i(adr_i),
      .wb_sel_i(sel_i),
      .wb_dat_i(dat_i),
      .wb_dat_o(read_data),
      .wb_ack_o(ack),
      .wb_stall_o(stall),
      .cut_rst_i(port_rst),
      .cut_address_i(port_address),
      .cut_write_i(port_write),
      .cut_strobe_i(port_strobe),
      .cut_data_i(port_write_data),
      .cut_data_o(port_read_data_i)
  );

  reg held = 1'b0;  // a classic master's request is up and unanswered
  reg owed = 1'b0, was_write = 1'b0, was_ack = 1'b0, was_stall = 1'b0;
  reg [42:0] held_request;

  wire strobes = cyc_i && stb_i && !rst;
  wire accepted = strobes && (PIPELINED ? !stall : !held);
  wire [42:0] request = {we_i, adr_i, sel_i, dat_i};

  always_ff @(posedge clk_i) begin
    held         <= strobes && !ack;
    held_request <= request;
    owed         <= accepted;
    was_write    <= we_i;
    was_ack      <= ack && !rst;
    was_stall    <= stall && !rst;
  end

  lcdbus_formal_register_port port (
      .clk_i,
      .rst_i(rst),
      .write_begin_i(accepted && we_i),
      .write_address_i(adr_i[5:2]),
      .write_strobe_i(sel_i),
      .write_data_i(dat_i),
      .write_end_i(owed && was_write),
      .read_begin_i(accepted && !we_i),
      .read_address_i(adr_i[5:2]),
      .read_end_i(owed && !was_write),
      .read_data_i(read_data),
      .port_address_i(port_address),
      .port_write_i(port_write),
      .port_strobe_i(port_strobe),
      .port_write_data_i(port_write_data),
      .port_read_data_i
  );

  always_comb begin
    if (!PIPELINED && held && !rst && cyc_i) assume (strobes && request == held_request);

    if (live) one_acknowledge_in_the_next_clock : assert (ack == (owed && cyc_i));
    no_acknowledge_without_a_cycle : assert (cyc_i || !ack);
    if (was_stall) stall_lasts_one_clock : assert (!stall);
    core_shares_the_reset : assert (port_rst == rst);

    strobe_is_up_during_acknowledge : cover (strobes && ack);
    master_gives_up : cover (live && owed && !cyc_i);
    request_follows_acknowledge : cover (was_ack && accepted && we_i);
  end

endmodule

`default_nettype wire
