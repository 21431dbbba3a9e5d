// The Avalon handshake. The core is cut out, so its read data is arbitrary in every clock.
`default_nettype none

module lcdbus_formal_avalon (
    input wire clk_i,
    input wire reset_again_i,
    input wire read_i,
    input wire write_i,
    input wire [3:0] address_i,
    input wire [3:0] byteenable_i,
    input wire [31:0] writedata_i,
    input wire [31:0] port_read_data_i
);

  wire rst, live, port_rst, port_write;
  wire [3:0] port_address, port_strobe;
  wire [31:0] read_data, port_write_data;
  wire waitrequest;

  lcdbus_formal_reset reset (
      .clk_i,
      .reset_again_i,
      .rst_o(rst),
      .was_reset_o(),
      .live_o(live)
  );

  lcdbus_avalon dut (
      .clk(clk_i),
      .reset(rst),
      .avs_read(read_i),
      .avs_write(write_i),
      .avs_address(address_i),
      .avs_byteenable(byteenable_i),
      .avs_writedata(writedata_i),
      .avs_readdata(read_data),
      .avs_waitrequest(waitrequest),
      .cut_rst_i(port_rst),
      .cut_address_i(port_address),
      .cut_write_i(port_write),
      .cut_strobe_i(port_strobe),
      .cut_data_i(port_write_data),
      .cut_data_o(port_read_data_i)
  );

  reg held = 1'b0, was_taken = 1'b0;
  reg [41:0] held_request;

  wire asks = (read_i || write_i) && !rst;
  wire taken = asks && !waitrequest;
  wire [41:0] request = {read_i, write_i, address_i, byteenable_i, writedata_i};

  always_ff @(posedge clk_i) {held, was_taken, held_request} <= {asks && !taken, taken, request};

  lcdbus_formal_register_port port (
      .clk_i(clk_i),
      .rst_i(rst),
      .write_begin_i(asks && !held && write_i),
      .write_address_i(address_i),
      .write_strobe_i(byteenable_i),
      .write_data_i(writedata_i),
      .write_end_i(taken && write_i),
      .read_begin_i(asks && !held && read_i),
      .read_address_i(address_i),
      .read_end_i(taken && read_i),
      .read_data_i(read_data),
      .port_address_i(port_address),
      .port_write_i(port_write),
      .port_strobe_i(port_strobe),
      .port_write_data_i(port_write_data),
      .port_read_data_i(port_read_data_i)
  );

  always_comb begin
    assume (!(read_i && write_i));
    if (held && !rst) assume (request == held_request);

    if (live && asks) waits_for_exactly_one_clock : assert (waitrequest == !held);
    back_to_back : cover (was_taken && asks);
    core_shares_the_reset : assert (port_rst == rst);
  end

endmodule

`default_nettype wire
