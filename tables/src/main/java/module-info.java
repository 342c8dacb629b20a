/** An operator table that travels with the program. */
module org.t3op.tables {
  requires transitive org.t3op;

  exports org.t3op.tables;
}
