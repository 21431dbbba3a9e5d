// Goes round the steps of lcdbus_text_steps, and makes an entry of each that has to be sent: a cell
// that differs from its copy, and in a forced pass every cell and the script.
//
// The copy is written with the very byte that is sent, so a write that comes at any moment is seen,
// at the latest, in the next pass.
//
//            | fetching | comparing | deciding | acting ...
//   word_i              | the byte  | its mode | the byte
`default_nettype none

module lcdbus_text_scanner #(
    parameter integer ST7032 = 0,
    parameter integer BRIDGE = 0,
    parameter integer REFRESH_CLOCKS = 0,  // from the script's end to its next run; 0: never
    parameter integer SETTLE_CLOCKS = 2  // ST7032: from the end of the script to "display on"
) (
    input wire clk_i,
    input wire rst_i,

    output reg  awake_o,    // the RAM has been seen to work; until then, hold rst_i high
    input  wire written_i,  // the user writes
    input  wire failed_i,   // the link reports an error
    output reg  synced_o,
    output reg  error_o,

    // Steps
    output reg  [7:0] step_o,
    output wire       sent_o,
    output wire       read_mode_o,
    input  wire [7:0] word_i,
    input  wire [7:0] shown_i,
    input  wire [7:0] code_i,

    // Entries
    output wire       valid_o,
    input  wire       ready_i,
    output wire [2:0] kind_o,
    output reg  [4:0] delay_o,
    output wire [7:0] data_o,
    output wire       resting_o  // a step is passed over, so no more bytes follow at once
);

  // A cell's mode has these bits. A script step's is the kind of its entry, or one of these values.
  localparam integer CellBit = 0;
  localparam integer FirstBit = 1;  // its address does not follow that of the cell before
  localparam [2:0] Skip = 3'd0;
  localparam [2:0] EndOfPass = 3'd2;
  localparam [2:0] EndOfScript = 3'd3;
  localparam [2:0] WhenSettled = 3'd7;
  localparam [2:0] KindData = 3'd0;
  localparam [2:0] KindCommand = 3'd1;

  localparam [7:0] StartStep = 8'd193;
  localparam [7:0] RefreshStep = 8'd196;
  localparam [7:0] Prefix = 8'hfe;
  localparam [7:0] SetCursor = 8'h45;
  localparam [7:0] LoadGlyph = 8'h54;
  localparam [0:0] Bridge = BRIDGE != 0;
  localparam [0:0] St7032 = ST7032 != 0;

  // The bits that hold a number. Not every tool has the standard's function for this.
  function automatic integer bits_for(input integer number);
    integer rest;
    begin
      bits_for = 0;
      for (rest = number; rest > 0; rest = rest / 2) bits_for = bits_for + 1;
    end
  endfunction

  localparam integer Longest = REFRESH_CLOCKS > SETTLE_CLOCKS ? REFRESH_CLOCKS : SETTLE_CLOCKS;
  localparam integer Width = bits_for(Longest);

  reg fetching, comparing, deciding, acting;  // the phases of a step
  reg [2:0] script_kind;
  reg differs, needed, lights, ends_pass, ends_script;
  reg forced;  // this pass sends everything
  reg clean;  // this pass has seen no difference and no write
  reg placed;  // the panel's address counter is on this cell
  reg [1:0] lead;  // bridge: bytes sent of the command that addresses a cell
  reg whole_glyph;  // bridge: all rows of this glyph are being sent
  reg settling, lit;  // ST7032: "display on" is put off; has been sent

  wire elapsed;
  wire in_script = &step_o[7:6];
  wire in_glyphs = step_o[7] && !step_o[6];
  wire [2:0] mode = word_i[7:5];
  wire when_settled = St7032 && in_script && mode == WhenSettled;
  wire script_needs = when_settled ? settling && elapsed :
      forced && mode != Skip && mode != EndOfPass && mode != EndOfScript;

  wire cell_needs = mode[CellBit] && (differs || forced || (Bridge && whole_glyph));

  wire act = acting && ready_i;
  wire rewinds = Bridge && needed && in_glyphs && !whole_glyph;
  wire addresses = needed && !placed && !in_script;
  wire advance = act && !addresses && !rewinds;
  wire refresh = fetching && elapsed && REFRESH_CLOCKS != 0 && !forced && !(St7032 && settling) &&
      !(Bridge && whole_glyph);
  wire restart = rst_i || failed_i;
  wire starts_timer = act && (ends_script || (lights && needed));

  lcdbus_timer #(
      .WIDTH(Width)
  ) interval (
      .clk_i  (clk_i),
      .stop_i (restart || (elapsed && !starts_timer)),
      .value_i(St7032 && !settling ? SETTLE_CLOCKS[Width-1:0] : REFRESH_CLOCKS[Width-1:0]),
      .done_o (elapsed)
  );

  always @(posedge clk_i) begin
    fetching <= restart || refresh || advance || (act && rewinds);
    comparing <= !restart && fetching && !refresh;
    deciding <= !restart && comparing;
    acting <= !restart && (deciding || (acting && !advance && !(act && rewinds)));

    if (comparing) differs <= word_i != shown_i;
    if (deciding) begin
      {script_kind, delay_o} <= word_i;
      needed <= in_script ? script_needs : cell_needs;
      lights <= when_settled;
      ends_pass <= in_script && mode == EndOfPass;
      ends_script <= in_script && mode == EndOfScript && forced;
    end

    if (restart) step_o <= StartStep;
    else if (refresh) step_o <= RefreshStep;
    else if (act && rewinds) step_o[2:0] <= 3'd0;
    else if (advance) step_o <= step_o + 1'b1;
  end

  // An iCE40's block RAM reads zero for some microseconds after configuration, which would pass for
  // a script with nothing to do. So nothing starts until the first step, two clocks on, reads right.
  reg [1:0] primed;

  initial begin
    primed  = 2'b00;
    awake_o = 1'b0;
    acting  = 1'b0;  // or the first clock could write over a step's constants
  end

  always @(posedge clk_i) begin
    primed <= {primed[0], 1'b1};
    if (primed[1] && mode != Skip) awake_o <= 1'b1;
  end

  assign read_mode_o = comparing || !awake_o;

  wire pass_ends = act && ends_pass;

  always @(posedge clk_i) begin
    forced <= restart || refresh || (forced && !pass_ends);
    clean <= !written_i && (restart || pass_ends || (clean && !(sent_o && differs)));
    synced_o <= !restart && !written_i && ((pass_ends && clean && (lit || !St7032)) || synced_o);
    error_o <= !rst_i && (failed_i || (error_o && !pass_ends));

    if (deciding && mode[FirstBit]) placed <= 1'b0;
    else if (act) placed <= needed && (!Bridge || placed || lead == 2);
    if (deciding) lead <= 2'd0;
    else if (act) lead <= lead + 1'b1;
    whole_glyph <= !restart && (whole_glyph ? !(advance && &step_o[2:0]) : act && rewinds);
    settling <= !restart && settling != starts_timer;
    lit <= !restart && (lit || (starts_timer && settling));
  end

  wire [7:0] lead_command = in_glyphs ? LoadGlyph : SetCursor;
  wire [7:0] lead_byte = lead == 0 ? Prefix : lead == 2 ? code_i : lead_command;
  wire [7:0] safe_byte = in_glyphs ? word_i & 8'h1f : word_i == Prefix ? " " : word_i;
  wire [7:0] cell_byte = Bridge ? (placed ? safe_byte : lead_byte) : placed ? word_i : code_i;

  assign valid_o = acting && needed && !rewinds;
  assign sent_o = advance && needed && !in_script;
  assign resting_o = act && !needed;
  assign kind_o = in_script && !lights ? script_kind :
      placed && !in_script ? KindData : KindCommand;
  assign data_o = in_script ? code_i : cell_byte;

endmodule

`default_nettype wire
