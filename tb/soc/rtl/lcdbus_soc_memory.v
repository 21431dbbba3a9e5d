// The example SoC's RAM and output port. Read data follows the address by one clock.
//
// Quartus infers no RAM from a write to part of a word. So a write reads the word first, and stores
// all of it in the next clock, for which its address, lanes and data must stay.
`default_nettype none

module lcdbus_soc_memory #(
    parameter integer RAM_BYTES = 8192,  // a power of two
    parameter FIRMWARE = ""  // a file for $readmemh, a word a line
) (
    input wire clk_i,
    input wire rst_i,

    input wire [30:0] address_i,  // counts bytes; bit 30 selects the port
    input wire write_i,
    input wire [3:0] lanes_i,
    input wire [31:0] data_i,
    output reg [31:0] data_o,

    output reg [7:0] port_o
);

  // The bits that hold a number. Not every tool has the standard's function for this.
  function automatic integer bits_for(input integer number);
    integer rest;
    begin
      bits_for = 0;
      for (rest = number; rest > 0; rest = rest / 2) bits_for = bits_for + 1;
    end
  endfunction

  localparam integer AddressWidth = bits_for(RAM_BYTES - 1);

  reg [31:0] words[0:RAM_BYTES/4-1];

  wire [AddressWidth-3:0] index = address_i[AddressWidth-1:2];
  wire to_port = address_i[30];
  wire unused = &{address_i[29:AddressWidth], address_i[1:0]};

  generate
    if (FIRMWARE != "") begin : gen_firmware
      initial $readmemh(FIRMWARE, words);
    end
  endgenerate

  reg storing;
  wire [31:0] mask = {{8{lanes_i[3]}}, {8{lanes_i[2]}}, {8{lanes_i[1]}}, {8{lanes_i[0]}}};

  initial storing = 1'b0;
  always @(posedge clk_i) storing <= write_i && !to_port && !rst_i;

  // No read during a write, so that block RAM needs no logic for a collision.
  always @(posedge clk_i) begin
    if (storing) words[index] <= (data_i & mask) | (data_o & ~mask);
    else data_o <= words[index];
  end

  always @(posedge clk_i) begin
    if (rst_i) port_o <= 8'h00;
    else if (write_i && to_port) port_o <= data_i[7:0];
  end

endmodule

`default_nettype wire
