// A core with the panel beside it.
module tiny_bench (
    input  wire clk,
    output wire done,
    output bit  passed
);

  wire e, rs;
  wire [7:0] db;

  tiny_lcd core (.*);

  // verilator lint_off PINCONNECTEMPTY
  lcdbus_panel #(
      .PANEL ("nhd-0216bz"),
      .LINK  ("parallel8"),
      .CORNER("typical")
  ) panel (
      .clk_i(clk),
      .e_i(e),
      .rs_i(rs),
      .rw_i(1'b0),
      .db_i(db),
      .db_oe_i(1'b1),
      .db_o(),
      .db_oe_o(),
      .cs_n_i(1'b1),
      .sck_i(1'b1),
      .sdi_i(1'b1),
      .rst_n_i(1'b1),
      .rx_i(1'b1),
      .scl_i(1'b1),
      .sda_i(1'b1),
      .sda_oe_o()
  );
  // verilator lint_on PINCONNECTEMPTY

  always @(posedge done) begin
    passed <= panel.errors() == 0 && panel.visible() && panel.row(0) == "Hello           ";
  end

endmodule
