-- The polling core on eight wires and on four. It reports the verdict, and ends as its clock stops.
library ieee;
use ieee.std_logic_1164.all;
use work.lcdbus_panels.all;

entity polling_bench is
  generic (FAULT : natural := 0);
end entity;

architecture bench of polling_bench is
  signal clk             : std_logic := '0';
  signal e, rs, rw, done : std_logic_vector(0 to 1);
  signal db8             : std_logic_vector(7 downto 0);
  signal db4             : std_logic_vector(3 downto 0);

  function digit(flag : boolean) return string is
  begin
    return integer'image(boolean'pos(flag));
  end;
begin
  core8 : entity work.polling_core generic map (8, FAULT) port map (clk, e(0), rs(0), rw(0), db8, done(0));
  wide : entity work.lcdbus_panel_parallel8
    generic map (PANEL => "nhd-0216bz", CORNER => "slow") port map (e(0), rs(0), rw(0), db8);

  core4 : entity work.polling_core generic map (4, FAULT) port map (clk, e(1), rs(1), rw(1), db4, done(1));
  narrow : entity work.lcdbus_panel_parallel4
    generic map (PANEL => "hd44780-20x4") port map (e(1), rs(1), rw(1), db4);

  process
  begin
    while done /= "11" and now < 40 ms loop
      wait for 50 ns;
      clk <= not clk;
    end loop;
    report "verdict: done " & digit(done(0) = '1') & digit(done(1) = '1') &
      ", |" & lcdbus_row(0, "wide") & "| |" & lcdbus_row(0, "Narrow") & "|, visible " &
      digit(lcdbus_visible("wide")) & digit(lcdbus_visible("narrow")) & ", errors " &
      integer'image(lcdbus_errors("wide")) & " " & integer'image(lcdbus_errors("narrow"));
    wait;
  end process;
end architecture;
