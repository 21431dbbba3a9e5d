// The bench of the FuseSoC core's sim target. It writes raw text with no driver, and checks the
// bytes and their timing on the parallel pins, and the interrupt. A fault ends it with $fatal.
`default_nettype none

module lcdbus_wb_bench #(
    parameter integer CLK_HZ = 50_000_000
);

  localparam [5:0] Id = 6'h00, Queue = 6'h10, Status = 6'h14, IrqEnable = 6'h18;
  localparam [31:0] Idle = 32'h2, Error = 32'h8;
  localparam integer Length = 5;
  localparam [8*Length-1:0] Text = "Hello";
  // The HD44780U at 3 V: PWEH, and a write's execution time at its slowest oscillator.
  localparam real PulseNs = 450.0, ExecutionNs = 53_000.0;
  localparam real ClockNs = 1.0e9 / CLK_HZ;

  reg clk = 0, rst = 1, request = 0, write = 0;
  reg [5:0] address = 0;
  reg [31:0] write_data = 0, result;
  wire [31:0] read_data;
  wire [ 7:0] db;
  wire ack, irq, e, rs, rw, db_oe;

  // Half a clock is the unit of time.
  always #1 clk = !clk;

  lcdbus_wb #(
      .CLK_HZ(CLK_HZ)
  ) peripheral (
      .wb_clk_i(clk),
      .wb_rst_i(rst),
      .wb_cyc_i(request),
      .wb_stb_i(request),
      .wb_we_i(write),
      .wb_adr_i(address),
      .wb_sel_i(4'hf),
      .wb_dat_i(write_data),
      .wb_dat_o(read_data),
      .wb_ack_o(ack),
      .irq_o(irq),
      .lcd_e_o(e),
      .lcd_rs_o(rs),
      .lcd_rw_o(rw),
      .lcd_db_o(db),
      .lcd_db_oe_o(db_oe),
      .lcd_db_i(8'h00),
      .lcd_scl_i(1'b1),
      .lcd_sda_i(1'b1)
  );

  task transfer(input is_write, input [5:0] offset, input [31:0] value);
    begin
      {request, write, address, write_data} <= {1'b1, is_write, offset, value};
      @(posedge clk);
      while (ack !== 1'b1) @(posedge clk);
      result = read_data;
      request <= 0;
      @(posedge clk);
    end
  endtask

  // The panel's side.
  integer received = 0;
  real rose = 0.0, fell = 0.0;
  reg [8*Length-1:0] shown = 0;
  always @(posedge e) begin
    rose = $realtime / 2 * ClockNs;
    if (received > 0 && rose - fell < ExecutionNs) $fatal(1, "only %0.0f ns idle", rose - fell);
    @(negedge e) fell = $realtime / 2 * ClockNs;
    if (fell - rose < PulseNs) $fatal(1, "E was high for only %0.0f ns", fell - rose);
    if ({rs, rw, db_oe} !== 3'b101) $fatal(1, "byte %0d is not a write of data", received);
    shown = {shown, db};
    received = received + 1;
  end

  // The CPU's side.
  integer i;
  initial begin
    repeat (4) @(posedge clk);
    rst <= 0;
    @(posedge clk);
    transfer(0, Id, 0);
    if (result !== "LCDB") $fatal(1, "ID reads %h", result);
    for (i = Length - 1; i >= 0; i = i - 1) transfer(1, Queue, Text[8*i+:8]);
    transfer(1, IrqEnable, Idle);
    wait (irq === 1'b1);
    if (received != Length || shown !== Text) $fatal(1, "%0d bytes came: %h", received, shown);
    @(posedge clk);
    transfer(0, Status, 0);
    if ((result & (Idle | Error)) !== Idle) $fatal(1, "STATUS reads %h", result);
    $display("PASS: the panel received %s at %0d Hz", shown, CLK_HZ);
    $finish;
  end

  initial begin
    repeat (CLK_HZ / 200) @(posedge clk);
    $fatal(1, "no interrupt after 5 ms");
  end

endmodule

`default_nettype wire
