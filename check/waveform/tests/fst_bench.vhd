-- VHDL's nine levels, and the types that GHDL dumps.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity fst_bench is
end entity;

architecture bench of fst_bench is
  type state_type is (idle, busy);
  signal level : std_logic;
  signal db    : std_logic_vector(7 downto 0);
  signal nine  : std_logic_vector(0 to 8) := "UX01ZWLH-";
  signal count : integer := 0;
  signal flag  : boolean := false;
  signal plain : bit := '0';
  signal state : state_type := idle;
begin
  process
  begin
    for step in 1 to 2000 loop
      wait for 37 ns;
      level <= nine(step mod 9);
      db    <= std_logic_vector(to_unsigned(step mod 256, 8));
      nine  <= nine(1 to 8) & nine(0) when step mod 10 = 0;
      count <= count - 3;
      flag  <= not flag;
      plain <= not plain;
      state <= busy when state = idle else idle;
    end loop;
    wait;
  end process;
end architecture;
