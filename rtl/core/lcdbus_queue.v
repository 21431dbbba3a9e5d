// First-in, first-out queue in block RAM.
//
// DEPTH = 1 stores nothing: an entry goes straight to the consumer, whose own register is the one
// place in the queue. Pushes must be at least two clocks apart, which every bus adapter ensures.
`default_nettype none

module lcdbus_queue #(
    parameter integer WIDTH = 28,
    parameter integer DEPTH = 64   // a power of two up to 1024
) (
    input wire clk_i,
    input wire clear_i, // drop every entry that has not been taken; also the reset

    // Producer
    input  wire             push_i,   // ignored while full_o is high
    input  wire [WIDTH-1:0] data_i,
    output wire             full_o,
    output wire             empty_o,
    output wire             low_o,    // at least half of the places are free
    output wire [     10:0] free_o,   // number of free places

    // Consumer
    output wire             valid_o,
    input  wire             ready_i,
    output wire [WIDTH-1:0] data_o
);

  // The bits that hold a number. Not every tool has the standard's function for this.
  function automatic integer bits_for(input integer number);
    integer rest;
    begin
      bits_for = 0;
      for (rest = number; rest > 0; rest = rest / 2) bits_for = bits_for + 1;
    end
  endfunction

  localparam integer AddressWidth = bits_for(DEPTH - 1);

  assign empty_o = free_o[AddressWidth];

  generate
    if (DEPTH == 1) begin : gen_direct
      assign valid_o = push_i && !clear_i;
      assign data_o  = data_i;
      assign free_o  = {10'b0, ready_i};
      assign full_o  = !ready_i;
      assign low_o   = ready_i;

      wire unused = clk_i;
    end else begin : gen_ram
      // `valid` is low whenever the head was read in the clock that wrote it.
      (* no_rw_check *)
      reg  [       WIDTH-1:0] ram                    [0:DEPTH-1];
      reg  [       WIDTH-1:0] head;
      reg  [AddressWidth-1:0] write_address;
      reg  [AddressWidth-1:0] read_address;
      reg  [  AddressWidth:0] free;
      reg                     full;
      reg                     valid;

      wire                    push = push_i && !full;
      wire                    pop = valid && ready_i;

      always @(posedge clk_i) begin
        if (push) ram[write_address] <= data_i;
        head <= ram[read_address];
      end

      always @(posedge clk_i) begin
        if (push) write_address <= write_address + 1'b1;
        if (pop) read_address <= read_address + 1'b1;
        if (push != pop) free <= free + {{AddressWidth{!pop}}, 1'b1};
        full  <= free == 0;
        valid <= !empty_o && !pop;
        if (clear_i) begin
          write_address <= 0;
          read_address  <= 0;
          free          <= DEPTH[AddressWidth:0];
          full          <= 1'b0;
          valid         <= 1'b0;
        end
      end

      assign valid_o = valid && !clear_i;
      assign data_o = head;
      assign full_o = full;
      assign low_o = |free[AddressWidth-:2];

      assign free_o[AddressWidth:0] = free;
      if (AddressWidth < 10) begin : gen_padding
        assign free_o[10:AddressWidth+1] = 0;
      end
    end
  endgenerate

endmodule

`default_nettype wire
