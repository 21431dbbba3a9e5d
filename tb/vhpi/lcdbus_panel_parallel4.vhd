-- A parallel panel on four data wires.
-- It is lcdbus_panel with that link's pins alone: see docs/simulators.md.
library ieee;
use ieee.std_logic_1164.all;

entity lcdbus_panel_parallel4 is
  generic (
    PANEL  : string  := "hd44780-16x2";
    CORNER : string  := "typical";
    WAIVE  : string  := "";
    CHIP   : string  := "";
    ROM    : string  := ""
  );
  port (
    e_i   : in    std_logic;
    rs_i  : in    std_logic;
    rw_i  : in    std_logic := '0';
    db_io : inout std_logic_vector(3 downto 0) := (others => 'Z')  -- the module's DB7 to DB4
  );
end entity;

architecture model of lcdbus_panel_parallel4 is
  signal read_data, written : std_logic_vector(7 downto 0);
  signal reading, core_drives : std_logic;
begin
  db_io <= read_data(7 downto 4) when reading = '1' else (others => 'Z');
  written <= db_io & "1111";

  -- In a read, a core that drives the bus shows itself by spoiling the panel's data.
  core_drives <= '1' when reading = '1' and db_io /= read_data(7 downto 4) else
                 '0' when reading = '1' or to_x01(rw_i) = '1' else '1';

  module : entity work.lcdbus_panel
    generic map (
      LINK => "parallel4", PANEL => PANEL, CORNER => CORNER, WAIVE => WAIVE, CHIP => CHIP,
      ROM => ROM)
    port map (
      e_i => e_i, rs_i => rs_i, rw_i => rw_i, db_i => written, db_oe_i => core_drives,
      db_o => read_data, db_oe_o => reading);
end architecture;
