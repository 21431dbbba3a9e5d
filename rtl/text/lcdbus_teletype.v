// The cursor of lcdbus_console: turns a stream of bytes into writes to lcdbus_text.
//
// After the last row the cursor waits below the screen, until there is something to show there. Then
// it erases the rest of that row, and scrolls it in.
//
//   a letter there | take | erase | erase | ... | erase | scroll | take
//   column         |  0   | last  |       | ... |   1   |   1    |  1, one row up
`default_nettype none

module lcdbus_teletype #(
    parameter integer COLUMNS = 16,
    parameter integer ROWS = 2,
    parameter [8*84-1:0] TEXT = ""  // what the RAM has at the start
) (
    input wire clk_i,
    input wire hold_i, // take no byte; like the RAM, the cursor has no reset

    // Bytes
    input  wire       valid_i,
    output wire       ready_o,
    input  wire [7:0] data_i,

    // To lcdbus_text
    output wire       write_o,
    output wire [7:0] address_o,
    output wire [7:0] data_o
);

  localparam [7:0] Backspace = 8'h08, Newline = 8'h0a, FormFeed = 8'h0c, Return = 8'h0d;

  // Twice the number of the cell after TEXT, and one more if its last letter has filled a row.
  function automatic integer end_of(input [8*84-1:0] text);
    integer at, place, full;
    begin
      place = 0;
      full  = 0;
      for (at = 83; at >= 0; at = at - 1) begin
        if (text[8*at+:8] == Newline) begin
          if (full == 0 && place < COLUMNS * ROWS) place = (place / COLUMNS + 1) * COLUMNS;
          full = 0;
        end else if (text[8*at+:8] != 0) begin
          place = place + 1;
          full  = place % COLUMNS == 0 ? 1 : 0;
        end
      end
      end_of = 2 * place + full;
    end
  endfunction

  localparam integer End = end_of(TEXT);
  localparam integer StartColumn = End / 2 % COLUMNS, StartRow = End / 2 / COLUMNS;
  localparam integer LastColumn = COLUMNS - 1, LastRow = ROWS - 1;
  localparam integer ColumnBits = COLUMNS > 32 ? 6 : COLUMNS > 16 ? 5 : COLUMNS > 8 ? 4 : 3;
  localparam integer RowBits = ROWS > 3 ? 3 : ROWS > 1 ? 2 : 1;
  localparam [7:0] Scroll = 8'hc0;  // any address with these bits

  reg [ColumnBits-1:0] column;
  reg [RowBits-1:0] row;  // ROWS is below the screen
  reg wrapped;  // the last letter filled its row, so a newline has nothing left to do
  reg erasing;  // blanks the cursor's cell in each clock, and goes backwards
  reg wipes_row, clears;  // why it erases; with neither, for a backspace
  reg scrolling;
  reg lettered;  // the row that scrolls in has a letter already

  initial begin
    column = StartColumn[ColumnBits-1:0];
    row = StartRow[RowBits-1:0];
    wrapped = End[0];
    scrolling = 1'b0;
    erasing = 1'b0;
  end

  // In a simulation, a sender is unknown until its reset. An `if` takes that for no byte.
  reg take;

  always @* begin
    if (valid_i && ready_o) take = 1'b1;
    else take = 1'b0;
  end

  wire backspace = data_i == Backspace;
  wire newline = data_i == Newline;
  wire form_feed = data_i == FormFeed;
  wire carriage_return = data_i == Return;
  wire letter = !(backspace || newline || form_feed || carriage_return);

  wire below = row == ROWS[RowBits-1:0];
  wire at_start = column == 0;
  wire at_end = column == LastColumn[ColumnBits-1:0];
  wire at_home = at_start && row == 0;
  wire next_row = letter ? at_end : newline && !wrapped;
  wire must_scroll = below && (letter || next_row);
  wire erased = wipes_row ? column == {{ColumnBits - 1{1'b0}}, lettered} : !clears || at_home;
  wire back = erasing ? !erased : take && backspace && !at_home;

  always @(posedge clk_i) begin
    if ((back && at_start) || (take && (must_scroll || form_feed))) begin
      column <= LastColumn[ColumnBits-1:0];
    end else if (take && (next_row || carriage_return)) column <= 0;
    else if (back || (take && letter)) column <= column + {{ColumnBits - 1{back}}, 1'b1};

    if (take && form_feed) row <= LastRow[RowBits-1:0];
    else if (take && next_row && !below) row <= row + 1'b1;
    else if ((back && at_start) || (take && carriage_return && wrapped) || (scrolling && lettered))
      row <= row - 1'b1;

    scrolling <= erasing && erased && wipes_row;
    if (take) wrapped <= letter && at_end;
    erasing <= back || (take && (must_scroll || form_feed));
    if (!erasing) {wipes_row, clears, lettered} <= {must_scroll, form_feed, letter};
  end

  wire [7:0] row_start = {{8 - RowBits{1'b0}}, row} * COLUMNS[7:0];

  assign ready_o = !erasing && !scrolling && !hold_i;
  assign write_o = erasing || scrolling || (take && letter);
  assign address_o = (row_start + {{8 - ColumnBits{1'b0}}, column}) | (scrolling ? Scroll : 8'd0);
  assign data_o = erasing ? " " : data_i;

endmodule

`default_nettype wire
