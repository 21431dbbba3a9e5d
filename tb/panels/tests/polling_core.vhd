-- Shows "Polled" on a parallel panel, and waits for the busy flag after each byte. It shares nothing
-- with lcdbus. The clock is 10 MHz.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity polling_core is
  generic (
    WIRES : positive := 8;  -- or 4
    -- 1: a short E; 2: it ignores the flag; 3: it drives DB in a read; 4: RS has no reset
    FAULT : natural  := 0
  );
  port (
    clk       : in    std_logic;
    e, rs, rw : out   std_logic := '0';
    db        : inout std_logic_vector(WIRES - 1 downto 0);
    done      : out   std_logic := '0'
  );
end entity;

architecture behaviour of polling_core is
  subtype byte is std_logic_vector(7 downto 0);
  constant ms_clocks : positive := 10_000;
  constant text      : string   := "Polled";
begin
  process
    variable busy     : boolean;
    variable known_rs : boolean := FAULT /= 4;

    procedure clocks(count : natural) is
    begin
      for each in 1 to count loop
        wait until rising_edge(clk);
      end loop;
    end;

    procedure pulse(read : std_logic; value : byte; first : boolean) is
    begin
      rw <= read;
      db <= (db'range => 'Z');
      if read = '0' or FAULT = 3 then
        db <= value(7 downto 8 - WIRES);
      end if;
      clocks(2);
      e <= '1';
      clocks(5 - 4 * boolean'pos(FAULT = 1));
      if first then
        busy := db(db'left) = '1';
      end if;
      e <= '0';
      clocks(6);
    end;

    procedure transfer(read, is_data : std_logic; value : byte) is
    begin
      known_rs := known_rs or is_data = '1';
      rs       <= is_data;
      if not known_rs then
        rs <= 'U';
      end if;
      pulse(read, value, true);
      if WIRES = 4 then
        pulse(read, value(3 downto 0) & x"0", false);
      end if;
    end;

    procedure send(is_data : std_logic; value : byte) is
    begin
      transfer('0', is_data, value);
      loop
        transfer('1', '0', x"00");
        exit when not busy or FAULT = 2;
      end loop;
    end;
  begin
    clocks(16 * ms_clocks);
    for wake_up in 1 to 3 loop
      pulse('0', x"30", true);
      clocks(ms_clocks / 5 + 5 * ms_clocks * boolean'pos(wake_up = 1));
    end loop;
    if WIRES = 4 then
      pulse('0', x"20", true);
      clocks(ms_clocks / 5);
      send('0', x"28");
    else
      send('0', x"38");
    end if;
    send('0', x"0c");
    send('0', x"01");
    send('0', x"06");
    for at in text'range loop
      send('1', std_logic_vector(to_unsigned(character'pos(text(at)), 8)));
    end loop;
    done <= '1';
    wait;
  end process;
end architecture;
