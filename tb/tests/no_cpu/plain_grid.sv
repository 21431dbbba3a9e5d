// What a console must show: a grid whose rows really move, and random bytes for it.
module plain_grid #(
    parameter int COLUMNS = 16,
    parameter int ROWS = 2,
    parameter [8*84-1:0] TEXT = ""
);
  localparam int Cells = COLUMNS * ROWS;

  reg [7:0] cells[Cells];
  int place = 0;  // Cells is below the screen
  bit filled = 0;  // the last byte was a letter that filled its row

  task automatic blank_from(input int first);
    for (int at = first; at < Cells; at++) cells[at] = " ";
  endtask

  task automatic make_room;
    if (place == Cells) begin
      for (int at = COLUMNS; at < Cells; at++) cells[at-COLUMNS] = cells[at];
      place -= COLUMNS;
      blank_from(place);
    end
  endtask

  task automatic take(input [7:0] value);
    bit was_filled;
    was_filled = filled;
    filled = 0;
    if (value == 8'h0c) begin
      blank_from(0);
      place = 0;
    end else if (value == 8'h08) begin
      if (place > 0) cells[place-1] = " ";
      if (place > 0) place--;
    end else if (value == 8'h0d) begin
      place -= was_filled ? COLUMNS : place % COLUMNS;
    end else if (value != 8'h0a) begin
      make_room;
      cells[place] = value;
      place++;
      filled = place % COLUMNS == 0;
    end else if (!was_filled) begin
      make_room;
      place += COLUMNS - place % COLUMNS;
    end
  endtask

  initial begin
    blank_from(0);
    for (int at = 83; at >= 0; at--) if (TEXT[8*at+:8] != 0) take(TEXT[8*at+:8]);
  end

  // Control bytes are rare for a while and then common, so that rows fill and also empty.
  function automatic [7:0] byte_for(input int unsigned dice, input bit calm);
    case (dice % (calm ? 4 * COLUMNS : 10))
      0: return 8'h0a;
      1: return 8'h0d;
      2, 3: return 8'h08;
      4: return dice / 1024 % 8 == 0 ? 8'h0c : 8'h08;
      default: return "a" + dice / 1024 % 26;
    endcase
  endfunction
endmodule
