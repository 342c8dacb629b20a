! The functions of t3op.h that module t3op calls.
module t3op_c_interface
  use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int, c_ptr, c_size_t
  implicit none

  interface
    pure type(c_ptr) function c_message() bind(c, name="t3op_message")
      import
    end function c_message

    integer(c_int) function c_open_curves(path, file) bind(c, name="t3op_open_curves")
      import
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr), intent(out) :: file
    end function c_open_curves

    integer(c_int) function c_open_table(path, file) bind(c, name="t3op_open_table")
      import
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr), intent(out) :: file
    end function c_open_table

    subroutine c_close(file) bind(c, name="t3op_close")
      import
      type(c_ptr), value :: file
    end subroutine c_close

    real(c_double) function c_from_q2(file) bind(c, name="t3op_from_q2")
      import
      type(c_ptr), value :: file
    end function c_from_q2

    type(c_ptr) function c_attribute(file, name) bind(c, name="t3op_attribute")
      import
      type(c_ptr), value :: file
      character(kind=c_char), intent(in) :: name(*)
    end function c_attribute

    type(c_ptr) function c_dataset(file, path, count) bind(c, name="t3op_dataset")
      import
      type(c_ptr), value :: file
      character(kind=c_char), intent(in) :: path(*)
      integer(c_size_t), intent(out) :: count
    end function c_dataset

    integer(c_int) function c_set_values(file, name, values, count) bind(c, name="t3op_set_values")
      import
      type(c_ptr), value :: file
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: count
    end function c_set_values

    integer(c_size_t) function c_nodes(file, x1, x2) bind(c, name="t3op_nodes")
      import
      type(c_ptr), value :: file
      type(c_ptr), intent(out) :: x1, x2
    end function c_nodes

    integer(c_int) function c_evolve(file) bind(c, name="t3op_evolve")
      import
      type(c_ptr), value :: file
    end function c_evolve

    integer(c_int) function c_evolve_symmetrized(file) bind(c, name="t3op_evolve_symmetrized")
      import
      type(c_ptr), value :: file
    end function c_evolve_symmetrized

    subroutine c_clear(file) bind(c, name="t3op_clear")
      import
      type(c_ptr), value :: file
    end subroutine c_clear

    integer(c_int) function c_partons(file, observable, x, q2, values) bind(c, name="t3op_partons")
      import
      type(c_ptr), value :: file
      character(kind=c_char), intent(in) :: observable(*)
      real(c_double), value :: x, q2
      real(c_double), intent(out) :: values(13)
    end function c_partons

    integer(c_int) function c_value(file, observable, target, x, q2, found) &
        bind(c, name="t3op_value")
      import
      type(c_ptr), value :: file
      character(kind=c_char), intent(in) :: observable(*), target(*)
      real(c_double), value :: x, q2
      real(c_double), intent(out) :: found
    end function c_value

    integer(c_int) function c_integral(file, observable, target, q2, found, may_miss) &
        bind(c, name="t3op_integral")
      import
      type(c_ptr), value :: file
      character(kind=c_char), intent(in) :: observable(*), target(*)
      real(c_double), value :: q2
      real(c_double), intent(out) :: found, may_miss
    end function c_integral

    pure integer(c_size_t) function c_rows(file) bind(c, name="t3op_rows")
      import
      type(c_ptr), value :: file
    end function c_rows

    integer(c_int) function c_predictions(file, values, may_miss, rows) &
        bind(c, name="t3op_predictions")
      import
      type(c_ptr), value :: file
      real(c_double), intent(out) :: values(*), may_miss(*)
      integer(c_size_t), value :: rows
    end function c_predictions

    integer(c_int) function c_label(file, column, row, text) bind(c, name="t3op_label")
      import
      type(c_ptr), value :: file
      character(kind=c_char), intent(in) :: column(*)
      integer(c_size_t), value :: row
      type(c_ptr), intent(out) :: text
    end function c_label

    pure integer(c_size_t) function c_strlen(text) bind(c, name="strlen")
      import
      type(c_ptr), value :: text
    end function c_strlen
  end interface
end module t3op_c_interface
