<?xml version="1.0" encoding="UTF-8"?>
<case version="1" name="air11">
  <include gas="gupta-air11-smooth"/>
</case>
