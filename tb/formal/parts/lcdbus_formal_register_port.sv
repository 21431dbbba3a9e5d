// What any bus adapter owes the register port of lcdbus_core, whatever its protocol and latency.
//
// A bus's own properties say when an access begins (its address and data are known) and when it
// ends (the master takes the answer). It may end in the clock in which it begins. One read and one
// write may be open at once. Reset drops both, and the core ignores a write during reset.
`default_nettype none

module lcdbus_formal_register_port #(
    parameter integer READ_CLOCKS = 1  // as lcdbus_core has it
) (
    input wire clk_i,
    input wire rst_i,

    // Writes; address, strobes and data count only as the access begins
    input wire        write_begin_i,
    input wire [ 3:0] write_address_i,
    input wire [ 3:0] write_strobe_i,
    input wire [31:0] write_data_i,
    input wire        write_end_i,

    // Reads; the address counts as the access begins, the data as it ends
    input wire        read_begin_i,
    input wire [ 3:0] read_address_i,
    input wire        read_end_i,
    input wire [31:0] read_data_i,

    // The core's register port
    input wire [ 3:0] port_address_i,
    input wire        port_write_i,
    input wire [ 3:0] port_strobe_i,
    input wire [31:0] port_write_data_i,
    input wire [31:0] port_read_data_i
);

  // What holds for this one bit and level, which the solver chooses, holds for all.
  (* anyconst *) wire [4:0] index;
  (* anyconst *) wire level;

  reg write_open = 1'b0, written = 1'b0, was_write = 1'b0;
  reg read_open = 1'b0, addressed = 1'b0, offered = 1'b0;
  reg [39:0] held_write;
  reg [3:0] held_address;

  wire writing = write_begin_i || write_open;
  wire reading = read_begin_i || read_open;
  wire [39:0] write = write_open ? held_write : {write_address_i, write_strobe_i, write_data_i};
  wire [3:0] address = read_open ? held_address : read_address_i;
  wire answered = READ_CLOCKS != 0 ? addressed : reading && port_address_i == address;
  wire level_offered = offered || (answered && port_read_data_i[index] == level);
  wire write_goes_on = writing && !write_end_i && !rst_i;
  wire read_goes_on = reading && !read_end_i && !rst_i;

  always_ff @(posedge clk_i) begin
    write_open   <= write_goes_on;
    held_write   <= write;
    written      <= write_goes_on && (written || port_write_i);
    was_write    <= port_write_i && !rst_i;
    read_open    <= read_goes_on;
    held_address <= address;
    addressed    <= read_goes_on && port_address_i == address;
    offered      <= read_goes_on && level_offered;
  end

  always_comb begin
    if (!rst_i) begin
      if (write_begin_i) one_write_open : assert (!write_open);
      if (read_begin_i) one_read_open : assert (!read_open);
      if (port_write_i) begin
        write_was_asked_for_and_not_repeated : assert (writing && !written);
        write_is_intact : assert ({port_address_i, port_strobe_i, port_write_data_i} == write);
        writes_are_apart : assert (!was_write);
      end
      if (write_end_i) write_is_not_lost : assert (writing && (written || port_write_i));
      if (read_end_i)
        read_is_intact : assert (reading && (read_data_i[index] != level || level_offered));

      write_ends : cover (write_end_i);
      read_ends : cover (read_end_i && level_offered && level);
    end
  end

endmodule

`default_nettype wire
