// Shows "Polled" on a parallel panel, and waits for the busy flag after each byte. It shares nothing
// with lcdbus. The clock is 10 MHz.
`default_nettype none

module polling_core #(
    parameter integer WIRES = 8,  // or 4
    // 1: a short E; 2: it ignores the flag; 3: it drives DB in a read; 4: RS has no reset
    parameter integer FAULT = 0
) (
    input wire clk_i,
    output reg e_o,
    output reg rs_o,
    output reg rw_o,
    inout wire [WIRES-1:0] db_io,
    output reg done_o
);

  localparam integer PulseClocks = FAULT == 1 ? 1 : 5;
  localparam integer MsClocks = 10_000;
  localparam [8*6-1:0] Text = "Polled";

  reg [7:0] out;
  reg [7:0] in;
  reg known_rs;

  assign db_io = !rw_o || FAULT == 3 ? out[7-:WIRES] : {WIRES{1'bz}};

  task automatic clocks(input integer count);
    repeat (count) @(posedge clk_i);
  endtask

  task automatic pulse;
    begin
      clocks(2);
      e_o = 1'b1;
      clocks(PulseClocks);
      in  = in << WIRES | {{8 - WIRES{1'b0}}, db_io};
      e_o = 1'b0;
      clocks(6);
    end
  endtask

  task automatic transfer(input read, input is_data, input [7:0] value);
    begin
      known_rs = known_rs || is_data;
      {rw_o, rs_o, out} = {read, known_rs ? is_data : 1'bx, value};
      pulse;
      out = value << 4;
      if (WIRES == 4) pulse;
    end
  endtask

  task automatic send(input is_data, input [7:0] value);
    begin
      transfer(1'b0, is_data, value);
      transfer(1'b1, 1'b0, 8'h00);
      while (in[7] && FAULT != 2) transfer(1'b1, 1'b0, 8'h00);
    end
  endtask

  integer at;

  initial begin
    {e_o, rs_o, rw_o, done_o, out, known_rs} = {4'b0000, 8'h30, FAULT != 4};
    clocks(16 * MsClocks);
    for (at = 0; at < (WIRES == 4 ? 4 : 3); at = at + 1) begin
      out = at == 3 ? 8'h20 : 8'h30;
      pulse;
      clocks(at == 0 ? 5 * MsClocks : MsClocks / 5);
    end
    send(1'b0, WIRES == 4 ? 8'h28 : 8'h38);
    send(1'b0, 8'h0c);
    send(1'b0, 8'h01);
    send(1'b0, 8'h06);
    for (at = 5; at >= 0; at = at - 1) send(1'b1, Text[8*at+:8]);
    done_o = 1'b1;
  end

endmodule

`default_nettype wire
