// The register block that registers/lcdbus.rdl describes: address decoding, status and interrupt.
//
// Every access is answered at once. A write that cannot take effect sets a sticky error instead.
// One with no byte lane is no write: a bridge from a wider bus makes these for the other half.
`default_nettype none

module lcdbus_registers #(
    parameter integer ENABLE_PARALLEL = 1,
    parameter integer ENABLE_SPI      = 1,
    parameter integer ENABLE_UART     = 1,
    parameter integer ENABLE_I2C      = 1,
    parameter integer FIFO_DEPTH      = 64,
    parameter integer FIXED_TIMING    = 0,
    parameter integer READ_CLOCKS     = 1
) (
    input wire clk_i,
    input wire rst_i,

    // Bus; see lcdbus_core
    input  wire [ 3:0] address_i,
    input  wire        write_i,
    input  wire [ 3:0] strobe_i,
    input  wire [31:0] data_i,
    output wire [31:0] data_o,
    output reg         irq_o,

    // Settings; see lcdbus_settings
    input  wire        link_built_i,
    output wire [23:0] setting_o,
    output wire        write_config_o,
    output wire        write_tick_o,
    output wire        write_parallel_o,
    output wire        write_serial_o,
    input  wire [ 2:0] link_i,
    input  wire        use_parallel_i,
    input  wire [ 6:0] i2c_address_i,
    input  wire        control_bytes_i,
    input  wire [ 7:0] tick_i,
    input  wire [23:0] parallel_i,
    input  wire [19:0] step_i,

    // Queue
    output wire        push_o,
    output wire [27:0] entry_o,  // wait, poll, kind, data
    output reg         clear_o,  // a flush, or a link error that stands
    input  wire        full_i,
    input  wire        low_i,
    input  wire [10:0] free_i,

    // State and events of the link
    input wire       idle_i,
    input wire [7:0] read_data_i,
    input wire       read_done_i,
    input wire       timeout_i,
    input wire       nack_i,
    input wire       stuck_i
);

  localparam [3:0] RegId = 4'd0;
  localparam [3:0] RegVersion = 4'd1;
  localparam [3:0] RegCaps = 4'd2;
  localparam [3:0] RegRead = 4'd3;
  localparam [3:0] RegQueue = 4'd4;
  localparam [3:0] RegStatus = 4'd5;
  localparam [3:0] RegIrqEnable = 4'd6;
  localparam [3:0] RegControl = 4'd7;
  localparam [3:0] RegConfig = 4'd8;
  localparam [3:0] RegTick = 4'd9;
  localparam [3:0] RegParallel = 4'd10;
  localparam [3:0] RegSerial = 4'd11;

  localparam [0:0] HasParallel = ENABLE_PARALLEL != 0;
  localparam [0:0] HasSpi = ENABLE_SPI != 0;
  localparam [0:0] HasUart = ENABLE_UART != 0;
  localparam [0:0] HasI2c = ENABLE_I2C != 0;
  localparam [0:0] Fixed = FIXED_TIMING != 0;

  localparam [31:0] Id = "LCDB";
  localparam [31:0] Version = 32'h0000_0101;
  localparam [31:0] Caps = {FIFO_DEPTH[15:0], 11'b0, Fixed, HasI2c, HasUart, HasSpi, HasParallel};

  localparam [2:0] KindData = 3'd0;
  localparam [2:0] KindCommand = 3'd1;
  localparam [2:0] KindWait = 3'd4;
  localparam [2:0] KindPins = 3'd6;
  localparam [2:0] KindReserved = 3'd7;
  localparam integer DataWaitLog2 = 7;  // 128 ticks: longer than any panel's ordinary instruction
  localparam integer OtherWaitLog2 = 13;  // 8192 ticks: longer than any panel's clear

  // Writes: which register takes one, if any

  wire [2:0] new_kind = data_i[10:8];
  wire any_link_kind = new_kind == KindData || new_kind == KindCommand || new_kind == KindWait ||
      new_kind == KindPins;
  wire entry_fits = use_parallel_i ? new_kind != KindReserved : any_link_kind && !data_i[12];
  wire timing_open = idle_i && !Fixed;

  wire [7:0] takers = {
    address_i == RegQueue && entry_fits,
    address_i == RegStatus,
    address_i == RegIrqEnable,
    address_i == RegControl,
    address_i == RegConfig && idle_i && link_built_i,
    address_i == RegTick && timing_open,
    address_i == RegParallel && timing_open && HasParallel,
    address_i == RegSerial && timing_open && (HasSpi || HasUart || HasI2c)
  } & {8{&strobe_i}};
  wire [40:0] decoded = {write_i && strobe_i != 0 && takers == 0, takers & {8{write_i}}, data_i};
  wire [40:0] staged;

  // With a queue, a write takes effect a clock late: that splits the longest path, and is in time
  // for the next access. Without one, the stage would cost as much as the entry itself.
  generate
    if (FIFO_DEPTH > 1) begin : gen_staged
      reg [40:0] stage;
      always @(posedge clk_i) stage <= {rst_i ? 9'b0 : decoded[40:32], decoded[31:0]};
      assign staged = stage;
    end else begin : gen_direct
      assign staged = decoded;
    end
  endgenerate

  wire write_refused, write_status, write_irq_enable, write_control;
  wire [31:0] data;

  assign {write_refused, push_o, write_status, write_irq_enable, write_control} = staged[40:36];
  assign {write_config_o, write_tick_o, write_parallel_o, write_serial_o, data} = staged[35:0];

  wire [ 2:0] kind = data[10:8];
  wire [15:0] named_wait = data[31:16];
  wire [15:0] default_wait = kind == KindData ? 16'd1 << DataWaitLog2 : 16'd1 << OtherWaitLog2;

  assign entry_o = {
    named_wait | (named_wait == 0 ? default_wait : 16'b0), data[12], kind, data[7:0]
  };
  assign setting_o = data[23:0];

  // Status

  reg read_ready, overflow, refused, timeout, nack, stuck;
  reg [3:0] irq_enable;

  // Writing 1 clears a flag, unless its event comes in the same clock.
  wire [8:0] keep = write_status ? ~data[8:0] : 9'h1ff;
  wire flush = write_control && data[0] && FIFO_DEPTH > 1;
  wire overrun = read_done_i && read_ready;
  wire next_timeout = timeout_i || (timeout && keep[6]);
  wire next_nack = HasI2c && (nack_i || (nack && keep[7]));
  wire next_stuck = HasI2c && (stuck_i || (stuck && keep[8]));
  wire [4:0] errors = {stuck, nack, timeout, refused, overflow};
  wire [3:0] causes = {|errors, read_ready, idle_i, low_i};

  always @(posedge clk_i) begin
    read_ready <= HasParallel && (read_done_i || (read_ready && keep[2]));
    overflow   <= (push_o && full_i) || overrun || (overflow && keep[4]);
    refused    <= write_refused || (refused && keep[5]);
    timeout    <= next_timeout;
    nack       <= next_nack;
    stuck      <= next_stuck;
    clear_o    <= flush || next_timeout || next_nack || next_stuck;
    irq_o      <= |(causes & irq_enable);
    if (write_irq_enable) irq_enable <= data[3:0];
    if (rst_i) begin
      {read_ready, overflow, refused, timeout, nack, stuck} <= 6'b0;
      irq_enable                                            <= 4'b0;
      irq_o                                                 <= 1'b0;
      clear_o                                               <= 1'b0;
    end
  end

  // Reads

  reg [31:0] selected;

  always @* begin
    case (address_i)
      RegId:        selected = Id;
      RegVersion:   selected = Version;
      RegCaps:      selected = Caps;
      RegRead:      selected = {24'b0, read_data_i};
      RegStatus:    selected = {5'b0, free_i, 7'b0, errors, causes};
      RegIrqEnable: selected = {28'b0, irq_enable};
      RegConfig:    selected = {16'b0, control_bytes_i, i2c_address_i, 5'b0, link_i};
      RegTick:      selected = {24'b0, tick_i};
      RegParallel:  selected = {8'b0, parallel_i};
      RegSerial:    selected = {12'b0, step_i};
      default:      selected = 32'b0;
    endcase
  end

  generate
    if (READ_CLOCKS != 0) begin : gen_registered_read
      reg [31:0] held;
      always @(posedge clk_i) held <= rst_i ? 32'b0 : selected;
      assign data_o = held;
    end else begin : gen_direct_read
      assign data_o = selected;
    end
  endgenerate

  wire unused = &{keep[3], keep[1:0]};

endmodule

`default_nettype wire
