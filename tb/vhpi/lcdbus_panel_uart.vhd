-- The serial bridge on its UART.
-- It is lcdbus_panel with that link's pins alone: see docs/simulators.md.
library ieee;
use ieee.std_logic_1164.all;

entity lcdbus_panel_uart is
  generic (
    PANEL  : string  := "nhd-0216s3z";
    CORNER : string  := "typical";
    WAIVE  : string  := "";
    BAUD   : integer := 9600
  );
  port (
    rx_i : in std_logic
  );
end entity;

architecture model of lcdbus_panel_uart is
begin
  module : entity work.lcdbus_panel
    generic map (
      LINK => "uart", PANEL => PANEL, CORNER => CORNER, WAIVE => WAIVE, BAUD => BAUD)
    port map (
      rx_i => rx_i);
end architecture;
