-- What a bench can ask of its panels. With more than one, give the label of the instance.
use work.lcdbus_foreign.all;

package lcdbus_panels is
  -- The text of a row, counted from 0, in UTF-8.
  impure function lcdbus_row(index : natural; panel : string := "") return string;
  -- Whether the glass shows its rows.
  impure function lcdbus_visible(panel : string := "") return boolean;
  -- How many findings of the severity `error` there have been.
  impure function lcdbus_errors(panel : string := "") return natural;
end package;

package body lcdbus_panels is
  impure function handle_of(panel : string) return integer is
    constant handle : integer := checked(find_panel(to_c(panel)));
  begin
    advance_to_now(handle);
    return handle;
  end;

  impure function lcdbus_row(index : natural; panel : string := "") return string is
    variable text : c_text;
  begin
    get_row(handle_of(panel), index, text);
    assert text(1) /= nul report "the panel has no row " & integer'image(index) severity failure;
    return from_c(text);
  end;

  impure function lcdbus_visible(panel : string := "") return boolean is
  begin
    return is_visible(handle_of(panel)) /= 0;
  end;

  impure function lcdbus_errors(panel : string := "") return natural is
  begin
    return count_errors(handle_of(panel));
  end;
end package body;
