// The queue: entry n out is entry n in, counting from the last clear, and the free count is true.
`default_nettype none

module lcdbus_formal_queue #(
    parameter integer WIDTH = 28,
    parameter integer DEPTH = 64
) (
    input wire clk_i,
    input wire reset_again_i,
    input wire offer_i,
    input wire [WIDTH-1:0] data_i,
    input wire ready_i
);

  localparam integer Bits = $clog2(DEPTH);

  wire clear, live, full, empty, low, valid;
  wire [10:0] free;
  wire [WIDTH-1:0] head;

  reg was_push = 1'b0;
  wire push = offer_i && !was_push;  // never in two clocks running, as the adapters' proofs show

  lcdbus_formal_reset reset (
      .clk_i,
      .reset_again_i,
      .rst_o(clear),
      .was_reset_o(),
      .live_o(live)
  );

  lcdbus_queue dut (
      .clk_i,
      .clear_i(clear),
      .push_i (push),
      .data_i,
      .full_o (full),
      .empty_o(empty),
      .low_o  (low),
      .free_o (free),
      .valid_o(valid),
      .ready_i,
      .data_o (head)
  );

  wire enters = push && !full && !clear;
  wire leaves = valid && ready_i;

  always_ff @(posedge clk_i) was_push <= push && !clear;

  always_comb begin
    if (clear) clear_offers_nothing : assert (!valid);

    entry_leaves : cover (live && leaves && head != 0);
    clear_drops_an_entry : cover (live && clear && (DEPTH == 1 ? push : !empty));
  end

  // In a deep queue, these covers lie beyond the solver's reach.
  if (DEPTH <= 4) begin : gen_shallow
    always_comb push_is_refused : cover (!clear && push && full);
  end

  if (DEPTH == 1) begin : gen_direct
    // The one place is the consumer's register.
    always_comb begin
      no_loss_or_duplicate : assert (leaves == enters);
      if (leaves) entry_is_intact : assert (head == data_i);
      free_is_right : assert ({free, empty, low, full} == {10'b0, {3{ready_i}}, !ready_i});
    end
  end else begin : gen_ram
    // Entries are numbered as they enter and as they leave, and the last DEPTH are on record.
    reg [Bits:0] entered, left;
    reg [WIDTH-1:0] record[0:DEPTH-1];
    reg was_full = 1'b0, was_waiting = 1'b0;

    wire [Bits:0] places = DEPTH - (entered - left);

    always_ff @(posedge clk_i) begin
      if (push && !full) record[entered[Bits-1:0]] <= data_i;
      entered     <= clear ? 0 : entered + enters;
      left        <= clear ? 0 : left + leaves;
      was_full    <= !clear && places == 0;
      was_waiting <= !clear && places != DEPTH && !leaves;
    end

    always_comb begin
      if (live) begin
        level_is_in_range : assert (places <= DEPTH);
        if (valid) no_duplicate : assert (places != DEPTH);
        if (enters) no_overwrite : assert (places != 0);
        if (valid) entry_is_next_and_intact : assert (head == record[left[Bits-1:0]]);
        if (was_waiting && !clear) entry_is_offered : assert (valid);
        if (full) refuses_only_when_full : assert (places == 0 || was_full);
        free_is_right : assert (free == places);
        flags_are_right : assert (empty == (places == DEPTH) && low == (places >= DEPTH / 2));

        push_meets_pop : cover (enters && leaves);
      end
    end

    if (DEPTH <= 4) begin : gen_shallow
      always_comb addresses_wrap : cover (live && left[Bits] && leaves);
    end
  end

endmodule

`default_nettype wire
