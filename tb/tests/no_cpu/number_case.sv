// One lcdbus_number, with a random value and the text that it must show.
module number_case #(
    parameter int WIDTH = 16,
    parameter int SIGNED = 0,
    parameter int BASE = 10,
    parameter int PLACES = 0,
    parameter int CELLS = 0,
    parameter [7:0] FILL = " ",
    parameter int FIRST = 0,
    parameter int COLUMNS = 16,
    parameter int TAKES = CELLS  // how many cells it must take
) (
    input wire clk_i,
    input wire [31:0] dice_i,  // each change gives a new value
    input wire [16:0] chain_i,
    output wire [16:0] chain_o,
    output reg [8*80-1:0] wanted_o  // the whole screen, cell 0 lowest; zero outside this number
);
  reg [WIDTH-1:0] value;

  // verilog_format: off
  lcdbus_number #(
      .WIDTH(WIDTH), .SIGNED(SIGNED), .BASE(BASE), .PLACES(PLACES), .CELLS(CELLS), .FILL(FILL),
      .ROW(FIRST / COLUMNS), .COLUMN(FIRST % COLUMNS), .COLUMNS(COLUMNS)
  ) dut (
      .clk_i(clk_i), .rst_i(1'b0), .value_i(value),
      .write_i(chain_i[16]), .address_i(chain_i[15:8]), .data_i(chain_i[7:0]),
      .write_o(chain_o[16]), .address_o(chain_o[15:8]), .data_o(chain_o[7:0]));
  // verilog_format: on

  // Values of every length, the ends of the range, and those around a power of the base.
  task automatic pick(input int dice);
    int seed, kind, size;
    seed = dice + 7919 * FIRST;
    repeat (3) kind = $urandom(seed) / 256 % 6;
    size = $urandom(seed) / 256;
    repeat (WIDTH / 32 + 1) value = {value, $urandom(seed)};
    if (kind < 2) value >>= size % WIDTH;
    if (kind == 2) value = {size[0], {WIDTH{size[1]}}} >> 1;
    if (kind == 3 || kind == 4) begin
      value = 1;
      repeat (TAKES - size % 3 < 0 ? 0 : TAKES - size % 3) value *= BASE;
      value -= size[4];
    end
    if (SIGNED != 0 && kind != 2 && size[5]) value = -value;
  endtask

  task automatic format;
    reg [8*16-1:0] digits;
    reg [WIDTH-1:0] rest;
    reg [8*200-1:0] text;  // from the right
    bit negative;
    int size;
    digits = "FEDCBA9876543210";
    negative = SIGNED != 0 && value[WIDTH-1];
    rest = negative ? -value : value;
    text = {200{FILL}};
    for (size = 0; rest != 0 || size <= PLACES + (PLACES != 0); size++) begin
      if (PLACES != 0 && size == PLACES) text[8*size+:8] = ".";
      else {text[8*size+:8], rest} = {digits[8*(rest%BASE)+:8], WIDTH'(rest / BASE)};
    end
    if (negative) text[8*(FILL=="0"?TAKES-1 : size)+:8] = "-";
    wanted_o = 0;
    for (int at = 0; at < TAKES; at++) begin
      wanted_o[8*(FIRST+TAKES-1-at)+:8] = size + negative > TAKES ? "#" : text[8*at+:8];
    end
  endtask

  always @(dice_i) begin
    pick(dice_i);
    format;
  end
endmodule
