// Shows a value as digits, through the write port of lcdbus_text, and again whenever it changes.
//
// It sits in that port's wires and passes other writes on, so several in a chain share one display:
//
//   your logic -> lcdbus_number -> lcdbus_number -> lcdbus_text
//
// A write from before it goes first. Each cell of its own takes at least 128 clocks, one bit of a
// division in each, so even a screen full of numbers leaves gaps for the last of the chain.
`default_nettype none

module lcdbus_number #(
    parameter integer WIDTH = 16,  // of the value, 1 to 1024 bits
    parameter integer SIGNED = 0,  // 1 for two's complement
    parameter integer BASE = 10,  // 2 to 16
    parameter integer PLACES = 0,  // digits after a point: 215 with one place is 21.5
    parameter integer CELLS = 0,  // 0 is enough for any value; one that does not fit shows as ###
    parameter [7:0] FILL = " ",  // left of the digits; a sign goes before zeros, after other fills
    parameter integer ROW = 0,  // of its leftmost cell, counted from 0
    parameter integer COLUMN = 0,
    parameter integer COLUMNS = 16  // of the panel
) (
    // The attributes are for Vivado. The formatter would join each to the port before it.
    // verilog_format: off
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk_i CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst_i" *)
    input wire clk_i,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst_i RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input wire rst_i,  // synchronous; may be tied low; writes the value again

    input wire [WIDTH-1:0] value_i,

    // From the number before, or your own logic; tie all three low if there is neither
    input wire       write_i,
    input wire [7:0] address_i,
    input wire [7:0] data_i,

    // To the next number, or lcdbus_text; a write that is passed on is one clock later here
    output reg       write_o,
    output reg [7:0] address_o,
    output reg [7:0] data_o
    // verilog_format: on
);

  // These two are in range, so that a bad parameter reaches its message.
  localparam integer Radix = BASE < 2 || BASE > 16 ? 2 : BASE;
  localparam integer Bits = WIDTH < 1 || WIDTH > 1024 ? 1 : WIDTH;

  localparam integer Wide = Bits + 5;  // holds the first power of the base beyond any value
  localparam [Wide-1:0] One = 1;

  // The base to this power, or to the first that is beyond any value.
  function automatic [Wide-1:0] power(input integer exponent);
    integer at;
    begin
      power = One;
      for (at = 0; at < exponent && power < One << Bits; at = at + 1) begin
        power = power * {{Bits{1'b0}}, Radix[4:0]};
      end
    end
  endfunction

  function automatic integer digits_of(input [Wide-1:0] magnitude);
    integer digits;
    begin
      digits = PLACES + 1;
      while (power(digits) <= magnitude) digits = digits + 1;
      digits_of = digits;
    end
  endfunction

  localparam integer Sign = SIGNED != 0 ? 1 : 0;
  localparam integer Point = PLACES != 0 ? 1 : 0;
  localparam [Wide-1:0] Largest = SIGNED != 0 ? One << (Bits - 1) : (One << Bits) - One;
  localparam integer Cells = CELLS != 0 ? CELLS : Sign + digits_of(Largest) + Point;

  // The least magnitudes that do not fit.
  localparam [Wide-1:0] TooLarge = power(Cells - Point);
  localparam [Wide-1:0] TooNegative = Cells - Point > PLACES + 1 ? power(Cells - Point - 1) : 0;

  // Cells are written from the right.
  localparam integer First = ROW * COLUMNS + COLUMN;
  localparam integer Last = First + Cells - 1;
  localparam integer PointCell = Last - PLACES;
  localparam integer UnitsCell = PointCell - Point;

  // A bad parameter instantiates a module that does not exist, whose name is the message.
  generate
    if (WIDTH < 1 || WIDTH > 1024) begin : gen_bad_width
      lcdbus_error_WIDTH_must_be_1_to_1024 error ();
    end else if (BASE < 2 || BASE > 16) begin : gen_bad_base
      lcdbus_error_BASE_must_be_2_to_16 error ();
    end else if (PLACES < 0) begin : gen_negative_places
      lcdbus_error_PLACES_must_not_be_negative error ();
    end else if (Cells < PLACES + Point + 1) begin : gen_bad_places
      lcdbus_error_CELLS_must_hold_the_PLACES_the_point_and_a_digit error ();
    end else if (COLUMN < 0 || COLUMN + Cells > COLUMNS) begin : gen_bad_column
      lcdbus_error_the_number_does_not_fit_its_row_see_COLUMN_CELLS_and_COLUMNS error ();
    end else if (ROW < 0 || ROW > 3 || Last >= 80) begin : gen_bad_row
      lcdbus_error_no_panel_has_this_ROW error ();
    end
  endgenerate

  // The clocks of one cell are counted up to the top bit, and the last WIDTH of them divide.
  localparam integer CountBits = 7 + (WIDTH > 128 ? 3 : 0);
  localparam integer FirstBit = (1 << CountBits) - WIDTH;

  reg shown;  // `value` is written, or being written
  reg busy;
  reg [WIDTH-1:0] value, quotient;
  reg [3:0] remainder;
  reg [CountBits:0] count;
  reg [6:0] cell_number;
  reg owes_sign, overflows;
  reg is_digit;  // the division began with more than zero, or the cell is not left of the units
  reg more;  // the quotient so far is more than zero

  initial {shown, busy, write_o} = 3'b000;

  wire rests = !busy && shown && value_i == value;
  wire negative = SIGNED != 0 && value_i[WIDTH-1];
  wire [WIDTH-1:0] magnitude = negative ? -value_i : value_i;

  wire is_point = PLACES != 0 && cell_number == PointCell[6:0];
  wire is_sign = owes_sign && (FILL == "0" ? cell_number == First[6:0] : !is_digit);
  wire divided = count[CountBits];
  wire divides = !divided && count[CountBits-1:0] >= FirstBit[CountBits-1:0] && !is_point;
  wire writes = busy && divided && !write_i;

  wire [4:0] dividend = {remainder, quotient[WIDTH-1]};
  wire goes = dividend >= Radix[4:0];
  wire [WIDTH:0] shifted = {quotient, goes};
  wire unused = shifted[WIDTH];

  wire [7:0] digit = {4'b0, remainder} + (remainder < 10 ? "0" : "A" - 8'd10);
  wire [7:0] letter = overflows ? "#" : is_point ? "." : is_sign ? "-" : is_digit ? digit : FILL;

  always @(posedge clk_i) begin
    if (rests) begin
      // An unknown value in a simulation goes on to the next branch, so it cannot stay for ever.
    end else if (!busy) begin
      {shown, busy} <= 2'b11;
      value <= value_i;
      quotient <= magnitude;
      owes_sign <= negative;
      overflows <= {5'b0, magnitude} >= (negative ? TooNegative : TooLarge);
      cell_number <= Last[6:0];
      is_digit <= 1'b1;
    end else if (writes) begin
      busy <= cell_number != First[6:0];
      cell_number <= cell_number - 1'b1;
      is_digit <= more || cell_number > UnitsCell[6:0];
      if (is_sign) owes_sign <= 1'b0;
    end else if (divides) begin
      quotient <= shifted[WIDTH-1:0];
    end

    if (!busy || writes) begin
      {count, remainder, more} <= 0;
    end else if (!divided) begin
      count <= count + 1'b1;
      if (divides) remainder <= dividend[3:0] - (goes ? Radix[3:0] : 4'd0);
      if (divides && goes) more <= 1'b1;
    end

    if (rst_i) {shown, busy} <= 2'b00;
  end

  always @(posedge clk_i) begin
    write_o <= write_i || (writes && !rst_i);
    address_o <= write_i ? address_i : {1'b0, cell_number};
    data_o <= write_i ? data_i : letter;
  end

endmodule

`default_nettype wire
