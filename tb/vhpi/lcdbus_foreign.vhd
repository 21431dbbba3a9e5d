-- The golden model, through GHDL's VHPIDIRECT; foreign.cpp is the other side. Benches use
-- lcdbus_panel and lcdbus_panels, and not this package.
library ieee;
use ieee.std_logic_1164.all;

package lcdbus_foreign is
  subtype c_text is string(1 to 1024);
  -- The order is that of LivePin, in lcdbus/model/live_panel.hpp.
  subtype pin_levels is std_logic_vector(18 downto 0);

  function to_c(text : string) return c_text;
  function from_c(text : c_text) return string;
  -- Gives the handle, or ends the run with the reason for which there is none.
  impure function checked(handle : integer) return integer;
  procedure advance_to_now(handle : integer);

  impure function open_panel(path, panel, link, corner, waive : c_text; baud, i2c_address : integer;
                             chip, backpack, rom : c_text; supply_mv : integer) return integer;
  attribute foreign of open_panel : function is "VHPIDIRECT liblcdbus_vhpi.so lcdbus_vhpi_open";

  impure function find_panel(its_label : c_text) return integer;
  attribute foreign of find_panel : function is "VHPIDIRECT liblcdbus_vhpi.so lcdbus_vhpi_find";

  procedure get_failure(text : out c_text);
  attribute foreign of get_failure : procedure is "VHPIDIRECT liblcdbus_vhpi.so lcdbus_vhpi_failure";

  procedure advance(handle, milliseconds, picoseconds : integer);
  attribute foreign of advance : procedure is "VHPIDIRECT liblcdbus_vhpi.so lcdbus_vhpi_advance";

  procedure see(handle : integer; pins : pin_levels);
  attribute foreign of see : procedure is "VHPIDIRECT liblcdbus_vhpi.so lcdbus_vhpi_see";

  impure function outputs(handle : integer) return integer;
  attribute foreign of outputs : function is "VHPIDIRECT liblcdbus_vhpi.so lcdbus_vhpi_outputs";

  impure function next_event(handle : integer) return integer;
  attribute foreign of next_event : function is "VHPIDIRECT liblcdbus_vhpi.so lcdbus_vhpi_next_event";

  impure function count_errors(handle : integer) return integer;
  attribute foreign of count_errors : function is "VHPIDIRECT liblcdbus_vhpi.so lcdbus_vhpi_errors";

  impure function is_visible(handle : integer) return integer;
  attribute foreign of is_visible : function is "VHPIDIRECT liblcdbus_vhpi.so lcdbus_vhpi_visible";

  procedure get_row(handle, index : integer; text : out c_text);
  attribute foreign of get_row : procedure is "VHPIDIRECT liblcdbus_vhpi.so lcdbus_vhpi_row";
end package;

package body lcdbus_foreign is
  function to_c(text : string) return c_text is
    variable padded : c_text := (others => nul);
  begin
    assert text'length < padded'length report "this is too long: " & text severity failure;
    padded(1 to text'length) := text;
    return padded;
  end;

  function from_c(text : c_text) return string is
    variable size : natural := 0;
  begin
    while text(size + 1) /= nul loop
      size := size + 1;
    end loop;
    return text(1 to size);
  end;

  impure function checked(handle : integer) return integer is
    variable cause : c_text;
  begin
    if handle < 0 then
      get_failure(cause);
      report from_c(cause) severity failure;
    end if;
    return handle;
  end;

  procedure advance_to_now(handle : integer) is
    constant milliseconds : integer := now / 1 ms;
  begin
    advance(handle, milliseconds, (now - milliseconds * 1 ms) / 1 ps);
  end;

  -- The language wants a body for each foreign subprogram.
  constant needs_ghdl : string := "lcdbus_panel needs GHDL";

  impure function open_panel(path, panel, link, corner, waive : c_text; baud, i2c_address : integer;
                             chip, backpack, rom : c_text; supply_mv : integer) return integer is
  begin report needs_ghdl severity failure; return 0; end;
  impure function find_panel(its_label : c_text) return integer is
  begin report needs_ghdl severity failure; return 0; end;
  procedure get_failure(text : out c_text) is
  begin report needs_ghdl severity failure; end;
  procedure advance(handle, milliseconds, picoseconds : integer) is
  begin report needs_ghdl severity failure; end;
  procedure see(handle : integer; pins : pin_levels) is
  begin report needs_ghdl severity failure; end;
  impure function outputs(handle : integer) return integer is
  begin report needs_ghdl severity failure; return 0; end;
  impure function next_event(handle : integer) return integer is
  begin report needs_ghdl severity failure; return 0; end;
  impure function count_errors(handle : integer) return integer is
  begin report needs_ghdl severity failure; return 0; end;
  impure function is_visible(handle : integer) return integer is
  begin report needs_ghdl severity failure; return 0; end;
  procedure get_row(handle, index : integer; text : out c_text) is
  begin report needs_ghdl severity failure; end;
end package body;
