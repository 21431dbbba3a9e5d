// The memory of lcdbus_text: 256 steps, which the scanner goes through in a ring.
//
//   0 to 127    text cells, row by row, and then steps that do nothing
//   128 to 191  glyph rows
//   192 to 255  the script that starts the panel and sets its modes
//
// Each step has a byte that the user writes, a copy of that byte as last sent, and two constant
// bytes. These fill the other halves of the two block RAMs, so the script and the panel's address
// map cost no logic. Every write is of a whole word, or Quartus would not infer a RAM.
`default_nettype none

module lcdbus_text_steps #(
    parameter integer COLUMNS = 16,
    parameter integer ROWS = 2,
    parameter integer ST7032 = 0,
    parameter integer BRIDGE = 0,
    parameter integer FOUR_BIT = 0,
    parameter [5:0] CONTRAST = 6'd32,  // these three set an ST7032's voltage for the glass
    parameter [2:0] RATIO = 3'd5,
    parameter [0:0] BOOSTER = 1'b1,
    parameter integer SCROLLS = 0,
    parameter [8*84-1:0] TEXT = ""
) (
    input wire clk_i,

    // The user's port
    input wire       write_i,
    input wire [7:0] address_i,
    input wire [7:0] data_i,

    // The scanner's port; the outputs follow step_i by one clock
    input  wire [7:0] step_i,
    input  wire       read_mode_i,
    input  wire       sent_i,       // word_o has been sent
    output wire [7:0] word_o,       // the user's byte; after read_mode_i, the mode and the delay
    output wire [7:0] shown_o,
    output wire [7:0] code_o        // a script step's byte, or the one that addresses a cell
);

  localparam integer Cells = COLUMNS * ROWS;
  localparam integer Glyphs = 128;
  localparam integer Script = 192;
  localparam [0:0] Split = COLUMNS == 16 && ROWS == 1;

  localparam [2:0] Skip = 3'd0;
  localparam [2:0] Cell = 3'd1;
  localparam [2:0] FirstCell = 3'd3;
  localparam [2:0] Command = 3'd1;
  localparam [2:0] EndOfPass = 3'd2;
  localparam [2:0] EndOfScript = 3'd3;
  localparam [2:0] Wait = 3'd4;
  localparam [2:0] Nibble = 3'd5;
  localparam [2:0] Pins = 3'd6;
  localparam [2:0] WhenSettled = 3'd7;

  // A delay is a further wait, in 2048s of ticks. The power-on waits are a quarter over the sheets'.
  localparam [4:0] None = 5'd0;
  localparam [4:0] Ms2 = 5'd1;
  localparam [4:0] Ms4 = 5'd2;  // with the ordinary wait, over 4.1 ms
  localparam [4:0] Ms51 = 5'd25;
  localparam [4:0] Ms63 = 5'd31;

  localparam [7:0] Lines = ROWS > 1 || Split ? 8'h08 : 8'h00;
  localparam [7:0] FunctionSet = (FOUR_BIT != 0 ? 8'h20 : 8'h30) | Lines;

  // Steps 1 to 3 of a script run after reset and after a failure. A refresh starts at step 4, and
  // neither clears nor turns anything off. Step 1 is a wait, by which the scanner knows that the RAM
  // can be read.
  function automatic [15:0] hd44780_script(input integer step);
    case (step)
      1: hd44780_script = {Wait, Ms51, 8'h00};
      4: hd44780_script = {Nibble, Ms4, 8'h30 | Lines};  // three wake-ups reach 8-bit mode
      5, 6: hd44780_script = {Nibble, None, 8'h30 | Lines};
      7: hd44780_script = {Nibble, None, FunctionSet};
      8: hd44780_script = {Command, None, FunctionSet};
      9: hd44780_script = {Command, Ms4, 8'h02};  // Home undoes a shift
      10: hd44780_script = {Command, None, 8'h06};
      11: hd44780_script = {Command, None, 8'h0c};
      default: hd44780_script = {Skip, None, 8'h00};
    endcase
  endfunction

  function automatic [15:0] st7032_script(input integer step);
    case (step)
      1: st7032_script = {Wait, None, 8'h00};
      2: st7032_script = {Pins, Ms2, 8'h02};  // reset
      3: st7032_script = {Pins, Ms51, 8'h00};
      4, 10: st7032_script = {Command, None, 8'h38};
      5:
      st7032_script = {Command, None, 8'h39};  // table 1: oscillator, contrast, booster, follower
      6: st7032_script = {Command, None, 8'h14};
      7: st7032_script = {Command, None, 4'h7, CONTRAST[3:0]};
      8: st7032_script = {Command, None, 4'h5, 1'b0, BOOSTER, CONTRAST[5:4]};
      9: st7032_script = {Command, None, 4'h6, 1'b1, RATIO};
      11: st7032_script = {Command, Ms2, 8'h02};
      12: st7032_script = {Command, None, 8'h06};
      13: st7032_script = {WhenSettled, None, 8'h0c};
      default: st7032_script = {Skip, None, 8'h00};
    endcase
  endfunction

  function automatic [15:0] bridge_script(input integer step);
    case (step)
      1, 2: bridge_script = {Wait, Ms63, 8'h00};
      3: bridge_script = {Command, Ms4, 8'h81};  // no valid parameter, and a blank as text
      5, 7, 9, 11, 13: bridge_script = {Command, Ms2, 8'h49};  // cursor moves end any open command
      15: bridge_script = {Command, Ms4, 8'h46};  // home
      17: bridge_script = {Command, Ms4, 8'h48};  // no underline
      19: bridge_script = {Command, None, 8'h4c};  // no blink
      21: bridge_script = {Command, None, 8'h41};  // display on
      4, 6, 8, 10, 12, 14, 16, 18, 20: bridge_script = {Command, None, 8'hfe};
      default: bridge_script = {Skip, None, 8'h00};
    endcase
  endfunction

  function automatic [15:0] text_step(input integer index);
    integer column, row, address;
    begin
      column = Split ? index % 8 : index % COLUMNS;
      row = Split ? index / 8 : index / COLUMNS;
      address = (BRIDGE != 0 ? 0 : 'h80) + row % 2 * 'h40 + row / 2 * COLUMNS + column;
      text_step = {
        address[31:8] != 0 || index >= Cells ? Skip : column == 0 ? FirstCell : Cell,
        None,
        address[7:0]
      };
    end
  endfunction

  // The bridge takes a whole glyph at a time, by its slot.
  function automatic [15:0] glyph_step(input [5:0] index);
    if (BRIDGE == 0) glyph_step = {index == 0 ? FirstCell : Cell, None, 2'b01, index};
    else
      glyph_step = {index[2:0] == 0 ? FirstCell : Cell, &index[2:0] ? Ms2 : None, 5'b0, index[5:3]};
  endfunction

  function automatic [15:0] constants(input integer step);
    if (step < Glyphs) constants = text_step(step);
    else if (step < Script) constants = glyph_step(step[5:0]);
    else if (step == Script) constants = {EndOfPass, None, 8'h00};
    else if (step == 255) constants = {EndOfScript, None, 8'h00};
    else if (BRIDGE != 0) constants = bridge_script(step - Script);
    else if (ST7032 != 0) constants = st7032_script(step - Script);
    else constants = hd44780_script(step - Script);
  endfunction

  function automatic [16*256-1:0] all_constants(input integer total);
    integer step;
    for (step = 0; step < total; step = step + 1) all_constants[16*step+:16] = constants(step);
  endfunction

  // TEXT laid out in cells, the first at bit 0. The top bit says that it does not fit.
  function automatic [8*Glyphs:0] lay_out(input [8*84-1:0] text);
    integer at, place, row_end;
    begin
      lay_out = {1'b0, {Glyphs{" "}}};
      place   = 0;
      row_end = COLUMNS;
      for (at = 83; at >= 0; at = at - 1) begin
        if (text[8*at+:8] == "\n") begin
          place   = row_end;
          row_end = row_end + COLUMNS;
        end else if (text[8*at+:8] != 0) begin
          if (place >= Cells) lay_out[8*Glyphs] = 1'b1;
          else lay_out[8*place+:8] = text[8*at+:8];
          if (place == row_end) row_end = row_end + COLUMNS;
          place = place + 1;
        end
      end
    end
  endfunction

  localparam [8*Glyphs:0] Layout = lay_out(TEXT);
  localparam [8*256-1:0] Bytes = {{256 - Glyphs{8'h00}}, Layout[8*Glyphs-1:0]};
  localparam [16*256-1:0] Constants = all_constants(256);

  generate
    if (Layout[8*Glyphs]) begin : gen_bad_text
      lcdbus_error_TEXT_does_not_fit_the_panel error ();
    end
  endgenerate

  reg [7:0] wanted_ram[0:511];  // the user's bytes, and above them each step's mode and delay
  // The scanner never uses a word in the clock after it has written it.
  (* no_rw_check *)
  reg [15:0] shown_ram[0:255];  // code, the byte as sent
  reg [8:0] read_address;
  reg [15:0] shown;

  integer index;
  initial begin
    for (index = 0; index < 256; index = index + 1) begin
      wanted_ram[index] = Bytes[8*index+:8];
      wanted_ram[256+index] = Constants[16*index+8+:8];
      shown_ram[index] = {Constants[16*index+:8], 8'h00};
    end
  end

  // The text is a ring of 128 bytes, so a scroll copies nothing: it moves the first cell on.
  reg  [6:0] top;
  wire [6:0] first_cell = SCROLLS != 0 ? top : 7'd0;

  initial top = 7'd0;

  always @(posedge clk_i) if (write_i && address_i >= Script[7:0]) top <= top + COLUMNS[6:0];

  wire [6:0] written_cell = address_i[6:0] + (address_i[7] ? 7'd0 : first_cell);
  wire [6:0] read_cell = step_i[6:0] + (read_mode_i || step_i[7] ? 7'd0 : first_cell);

  // Reading through a registered address gives the new byte if the user writes in the same clock.
  always @(posedge clk_i) begin
    if (write_i) wanted_ram[{1'b0, address_i[7], written_cell}] <= data_i;
    read_address <= {read_mode_i, step_i[7], read_cell};
  end

  always @(posedge clk_i) begin
    if (sent_i) shown_ram[step_i] <= {code_o, word_o};
    shown <= shown_ram[step_i];
  end

  assign word_o = wanted_ram[read_address];
  assign {code_o, shown_o} = shown;

endmodule

`default_nettype wire
