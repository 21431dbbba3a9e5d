// Stands for your core: it shares nothing with lcdbus, and writes "Hello" on an 8-bit bus.
// Its times suit a clock of 10 MHz. At 14 MHz, E is too short.
module tiny_lcd (
    input  wire        clk,
    output logic       e,
    output logic       rs,
    output logic [7:0] db,
    output logic       done
);

  localparam int Slot = 25_000;  // clocks for each byte
  localparam int Silence = 9;  // slots after power-on
  localparam int Commands = 4;  // 8 bits and two lines, display on, clear, increment
  localparam int Length = 9;
  localparam logic [8*Length-1:0] Bytes = {32'h380c_0106, "Hello"};

  int clocks = 0;
  int index = -Silence;

  always_ff @(posedge clk) begin
    clocks <= clocks == Slot - 1 ? 0 : clocks + 1;
    if (clocks == Slot - 1 && !done) index <= index + 1;
    if (index >= 0 && index < Length) db <= Bytes[8*(Length-1-index)+:8];
    rs   <= index >= Commands;
    e    <= index >= 0 && index < Length && clocks >= 2 && clocks < 5;
    done <= index == Length;
  end

endmodule
