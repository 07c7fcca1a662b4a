module user {
  requires org.drrim;
}
