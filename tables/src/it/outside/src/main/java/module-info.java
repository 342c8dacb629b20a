module outside {
  requires org.t3op.tables;
}
