// The register block against the manual: which writes take effect, the sticky flags, the interrupt
// and every read. All that surrounds it is arbitrary in every clock.
`default_nettype none

module lcdbus_formal_registers #(
    parameter integer STAGED = 1,  // there is a queue, so a write takes effect a clock late
    parameter integer FIXED = 0,
    parameter integer READ_CLOCKS = 1
) (
    input wire clk_i,
    input wire reset_again_i,

    // Bus
    input wire [3:0] address_i,
    input wire write_i,
    input wire [3:0] strobe_i,
    input wire [31:0] data_i,

    // Settings
    input wire link_built_i,
    input wire [2:0] link_i,
    input wire use_parallel_i,
    input wire [6:0] i2c_address_i,
    input wire control_bytes_i,
    input wire [7:0] tick_i,
    input wire [23:0] parallel_i,
    input wire [19:0] step_i,

    // Queue and link
    input wire full_i,
    input wire low_i,
    input wire [10:0] free_i,
    input wire idle_i,
    input wire [7:0] read_data_i,
    input wire read_done_i,
    input wire timeout_i,
    input wire nack_i,
    input wire stuck_i
);

  // Byte offsets.
  localparam [5:0] Id = 'h00, Version = 'h04, Caps = 'h08, Read = 'h0c, Queue = 'h10;
  localparam [5:0] Status = 'h14, IrqEnable = 'h18, Control = 'h1c, Config = 'h20, Tick = 'h24;
  localparam [5:0] Parallel = 'h28, Serial = 'h2c;
  // Bits of STATUS.
  localparam integer ReadReady = 2, Overflow = 4, Refused = 5, Timeout = 6, Nack = 7, Stuck = 8;

  typedef struct packed {
    logic taken;
    logic refused;
    logic [5:0] offset;
    logic [31:0] data;
  } write_t;

  wire rst_i, was_reset, live, irq_o, push_o, clear_o;
  wire write_config_o, write_tick_o, write_parallel_o, write_serial_o;
  wire [31:0] data_o;
  wire [27:0] entry_o;
  wire [23:0] setting_o;

  lcdbus_formal_reset reset (
      .clk_i,
      .reset_again_i,
      .rst_o(rst_i),
      .was_reset_o(was_reset),
      .live_o(live)
  );

  lcdbus_registers dut (.*);

  wire [5:0] offset = {address_i, 2'b00};
  wire [2:0] kind = data_i[10:8];
  wire serial_kind = kind == 0 || kind == 1 || kind == 4 || kind == 6;
  logic allowed;

  always_comb begin
    case (offset)
      Queue: allowed = use_parallel_i ? kind != 7 : serial_kind && !data_i[12];
      Status, IrqEnable, Control: allowed = 1'b1;
      Config: allowed = idle_i && link_built_i;
      Tick, Parallel, Serial: allowed = idle_i && FIXED == 0;
      default: allowed = 1'b0;
    endcase
  end

  wire taken = write_i && strobe_i == 4'hf && allowed;
  write_t offered, late, write;
  assign offered = {taken, write_i && strobe_i != 0 && !taken, offset, data_i};
  assign write   = STAGED != 0 ? late : offered;

  reg [8:0] flags;  // at their places in STATUS
  reg [3:0] mask;
  reg irq, flushed;
  reg   [31:0] late_word;
  logic [31:0] word;
  logic [ 8:0] raised;

  wire  [ 8:0] cleared = write.taken && write.offset == Status ? write.data[8:0] : 9'b0;
  wire  [ 8:0] status = flags | {5'b0, |flags[Stuck:Overflow], 1'b0, idle_i, low_i};
  wire  [15:0] default_wait = write.data[10:8] == 0 ? 128 : 8192;
  wire  [15:0] ticks = write.data[31:16] != 0 ? write.data[31:16] : default_wait;

  always_comb begin
    raised = 9'b0;
    raised[ReadReady] = read_done_i;
    raised[Overflow] = (push_o && full_i) || (read_done_i && flags[ReadReady]);
    raised[Refused] = write.refused;
    {raised[Stuck], raised[Nack], raised[Timeout]} = {stuck_i, nack_i, timeout_i};
    case (offset)
      Id: word = 32'h4c43_4442;
      Version: word = 32'h0101;
      Caps: word = (STAGED != 0 ? 64 : 1) << 16 | FIXED << 4 | 32'hf;
      Read: word = read_data_i;
      Status: word = free_i << 16 | status;
      IrqEnable: word = mask;
      Config: word = control_bytes_i << 15 | i2c_address_i << 8 | link_i;
      Tick: word = tick_i;
      Parallel: word = parallel_i;
      Serial: word = step_i;
      default: word = 32'b0;
    endcase
  end

  always_ff @(posedge clk_i) begin
    late <= offered;
    late_word <= word;
    flags <= (flags & ~cleared) | raised;
    irq <= (status[3:0] & mask) != 0;
    flushed <= write.taken && write.offset == Control && write.data[0] && STAGED != 0;
    if (write.taken && write.offset == IrqEnable) mask <= write.data[3:0];
    if (rst_i) {late, late_word, flags, irq, flushed, mask} <= 0;
  end

  wire [3:0] settings_written = {write_config_o, write_tick_o, write_parallel_o, write_serial_o};
  wire [3:0] settings_addressed = {
    write.offset == Config, write.offset == Tick, write.offset == Parallel, write.offset == Serial
  };

  always_comb begin
    if (live) begin
      pushes_are_right : assert (push_o == (write.taken && write.offset == Queue));
      if (push_o) entry_is_right : assert (entry_o == {ticks, write.data[12], write.data[10:0]});
      settings_are_written_only_when_allowed :
      assert (settings_written == (write.taken ? settings_addressed : 4'b0));
      if (write.taken) setting_is_intact : assert (setting_o == write.data[23:0]);
      reads_are_right : assert (data_o == (READ_CLOCKS != 0 ? late_word : word));
      interrupt_is_right : assert (irq_o == irq);
      queue_is_cleared_by_a_flush_or_a_link_error :
      assert (clear_o == (flushed || flags[Stuck:Timeout] != 0));

      write_has_no_lane : cover (write_i && strobe_i == 0 && offset == Queue);
      write_is_refused : cover (flags[Refused]);
      event_beats_its_clearing : cover ((flags & cleared & raised) != 0);
      interrupt_rises : cover (irq_o);
    end
  end

endmodule

`default_nettype wire
