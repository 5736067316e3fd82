"""Where things are on a sheet: its title, hours, days and legends."""
