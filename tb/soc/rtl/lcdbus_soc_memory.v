// The example SoC's RAM and output port. Read data follows the address by one clock.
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

  localparam integer AddressWidth = $clog2(RAM_BYTES);

  reg [31:0] words[0:RAM_BYTES/4-1];

  wire [AddressWidth-3:0] index = address_i[AddressWidth-1:2];
  wire to_port = address_i[30];
  wire unused = &{address_i[29:AddressWidth], address_i[1:0]};

  generate
    if (FIRMWARE != "") begin : gen_firmware
      initial $readmemh(FIRMWARE, words);
    end
  endgenerate

  // No read during a write, so that block RAM needs no logic for a collision.
  always @(posedge clk_i) begin
    if (write_i && !to_port) begin
      if (lanes_i[0]) words[index][7:0] <= data_i[7:0];
      if (lanes_i[1]) words[index][15:8] <= data_i[15:8];
      if (lanes_i[2]) words[index][23:16] <= data_i[23:16];
      if (lanes_i[3]) words[index][31:24] <= data_i[31:24];
    end else begin
      data_o <= words[index];
    end
  end

  always @(posedge clk_i) begin
    if (rst_i) port_o <= 8'h00;
    else if (write_i && to_port) port_o <= data_i[7:0];
  end

endmodule

`default_nettype wire
