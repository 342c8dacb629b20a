! libt3op for Fortran 2008. docs/c-and-fortran.md is its manual.
!
! Whatever can fail takes an optional `status`. With it, a failure gives a status other than t3op_ok,
! results that are NaN, and a text from t3op_message(). Without it, a failure stops the program.
module t3op
  use, intrinsic :: iso_c_binding, only: c_associated, c_char, c_f_pointer, c_int, c_null_char, &
                                         c_null_ptr, c_ptr, c_size_t, dp => c_double
  use, intrinsic :: iso_fortran_env, only: error_unit
  use t3op_c_interface
  implicit none
  private
  public :: t3op_curves, t3op_table, t3op_function, t3op_message

  integer, parameter, public :: t3op_ok = 0, t3op_bad_file = 1, t3op_bad_model = 2, &
                                t3op_out_of_range = 3, t3op_bad_call = 4, t3op_no_memory = 5

  ! What both kinds of file have: a grid, and one trial.
  type, abstract :: folded_file
    type(c_ptr), private :: handle = c_null_ptr
  contains
    procedure, non_overridable :: close => close_file
    procedure, non_overridable :: warnings, from_q2, attribute, dataset, nodes, evolve, clear
    procedure, non_overridable, private :: set_function, set_values
    generic :: set => set_function, set_values
  end type folded_file

  type, extends(folded_file) :: t3op_curves
  contains
    procedure :: open => open_curves
    procedure :: partons, value => target_value, integral
  end type t3op_curves

  type, extends(folded_file) :: t3op_table
  contains
    procedure :: open => open_table
    procedure :: rows, predictions, may_miss, label
  end type t3op_table

  abstract interface
    ! A function on the hexagon, where x1 + x2 + x3 = 0.
    function t3op_function(x1, x2, x3) result(f)
      import :: dp
      real(dp), intent(in) :: x1, x2, x3
      real(dp) :: f
    end function t3op_function
  end interface

  ! Longer than any name of an observable or a target. A fixed length spares each value an allocation.
  integer, parameter :: name_length = 32

contains

  subroutine open_curves(self, path, status)
    class(t3op_curves), intent(inout) :: self
    character(*), intent(in) :: path
    integer, intent(out), optional :: status
    call self%close()
    call report(c_open_curves(trim(path) // c_null_char, self%handle), status)
  end subroutine open_curves

  subroutine open_table(self, path, status)
    class(t3op_table), intent(inout) :: self
    character(*), intent(in) :: path
    integer, intent(out), optional :: status
    call self%close()
    call report(c_open_table(trim(path) // c_null_char, self%handle), status)
  end subroutine open_table

  subroutine close_file(self)
    class(folded_file), intent(inout) :: self
    call c_close(self%handle)
    self%handle = c_null_ptr
  end subroutine close_file

  ! What is doubtful about the file, one warning on each line, or "". Show it to the user.
  function warnings(self) result(text)
    class(folded_file), intent(in) :: self
    character(:), allocatable :: text
    call copy_text(c_attribute(self%handle, "warnings" // c_null_char), text)
  end function warnings

  ! The scale at which the model is given.
  real(dp) function from_q2(self)
    class(folded_file), intent(in) :: self
    from_q2 = c_from_q2(self%handle)
  end function from_q2

  ! Any attribute of docs/format.md, or "" if the file lacks it.
  function attribute(self, name) result(text)
    class(folded_file), intent(in) :: self
    character(*), intent(in) :: name
    character(:), allocatable :: text
    call copy_text(c_attribute(self%handle, trim(name) // c_null_char), text)
  end function attribute

  ! Any dataset of type f8, such as a table's "q2". It is empty if the file lacks it.
  function dataset(self, path) result(values)
    class(folded_file), intent(in) :: self
    character(*), intent(in) :: path
    real(dp), allocatable :: values(:)
    integer(c_size_t) :: length
    type(c_ptr) :: start
    start = c_dataset(self%handle, trim(path) // c_null_char, length)
    call copy_numbers(start, length, values)
  end function dataset

  subroutine nodes(self, x1, x2)
    class(folded_file), intent(in) :: self
    real(dp), allocatable, intent(out) :: x1(:), x2(:)
    integer(c_size_t) :: length
    type(c_ptr) :: first, second
    length = c_nodes(self%handle, first, second)
    call copy_numbers(first, length, x1)
    call copy_numbers(second, length, x2)
  end subroutine nodes

  ! Samples a function such as "T_u" or "F+" at the nodes, at once.
  subroutine set_function(self, name, f, status)
    class(folded_file), intent(inout) :: self
    character(*), intent(in) :: name
    procedure(t3op_function) :: f
    integer, intent(out), optional :: status
    real(dp), allocatable :: x1(:), x2(:)
    integer :: i
    call self%nodes(x1, x2)
    call self%set_values(name, [(f(x1(i), x2(i), -x1(i) - x2(i)), i = 1, size(x1))], status)
  end subroutine set_function

  subroutine set_values(self, name, values, status)
    class(folded_file), intent(inout) :: self
    character(*), intent(in) :: name
    real(dp), intent(in) :: values(:)
    integer, intent(out), optional :: status
    call report(c_set_values(self%handle, c_name(name), values, size(values, kind=c_size_t)), status)
  end subroutine set_values

  ! Tests the functions that were set, and evolves them. The next trial must set them all again.
  subroutine evolve(self, status, symmetrize)
    class(folded_file), intent(inout) :: self
    integer, intent(out), optional :: status
    logical, intent(in), optional :: symmetrize
    logical :: symmetric_part
    symmetric_part = .false.
    if (present(symmetrize)) symmetric_part = symmetrize
    if (symmetric_part) then
      call report(c_evolve_symmetrized(self%handle), status)
    else
      call report(c_evolve(self%handle), status)
    end if
  end subroutine evolve

  ! Forgets the trial, so that the next one may set other functions.
  subroutine clear(self)
    class(folded_file), intent(inout) :: self
    call c_clear(self%handle)
  end subroutine clear

  ! Assign this to an array (-6:6): 1 to 6 are d, u, s, c, b and t, and -1 to -6 their antiquarks.
  function partons(self, observable, x, q2, status) result(values)
    class(t3op_curves), intent(in) :: self
    character(*), intent(in) :: observable
    real(dp), intent(in) :: x, q2
    integer, intent(out), optional :: status
    real(dp) :: values(-6:6)
    call report(c_partons(self%handle, c_name(observable), x, q2, values), status)
  end function partons

  real(dp) function target_value(self, observable, target, x, q2, status)
    class(t3op_curves), intent(in) :: self
    character(*), intent(in) :: observable, target
    real(dp), intent(in) :: x, q2
    integer, intent(out), optional :: status
    call report(c_value(self%handle, c_name(observable), c_name(target), x, q2, target_value), status)
  end function target_value

  ! An observable that depends on the scale alone, such as "d2".
  real(dp) function integral(self, observable, target, q2, status, may_miss)
    class(t3op_curves), intent(in) :: self
    character(*), intent(in) :: observable, target
    real(dp), intent(in) :: q2
    integer, intent(out), optional :: status
    real(dp), intent(out), optional :: may_miss
    real(dp) :: missed
    call report(c_integral(self%handle, c_name(observable), c_name(target), q2, integral, missed), &
                status)
    if (present(may_miss)) may_miss = missed
  end function integral

  pure integer function rows(self)
    class(t3op_table), intent(in) :: self
    rows = int(c_rows(self%handle))
  end function rows

  function predictions(self, status) result(values)
    class(t3op_table), intent(in) :: self
    integer, intent(out), optional :: status
    real(dp), allocatable :: values(:), missed(:)
    call copy_predictions(self, values, missed, status)
  end function predictions

  ! For each row, an estimate of what its integral misses below the table's smallest radius.
  function may_miss(self, status) result(missed)
    class(t3op_table), intent(in) :: self
    integer, intent(out), optional :: status
    real(dp), allocatable :: values(:), missed(:)
    call copy_predictions(self, values, missed, status)
  end function may_miss

  subroutine copy_predictions(table, values, missed, status)
    class(t3op_table), intent(in) :: table
    real(dp), allocatable, intent(out) :: values(:), missed(:)
    integer, intent(out), optional :: status
    allocate (values(table%rows()), missed(table%rows()))
    call report(c_predictions(table%handle, values, missed, c_rows(table%handle)), status)
  end subroutine copy_predictions

  ! The text of one cell of the data set. Rows count from 1.
  function label(self, column, row, status) result(text)
    class(t3op_table), intent(in) :: self
    character(*), intent(in) :: column
    integer, intent(in) :: row
    integer, intent(out), optional :: status
    character(:), allocatable :: text
    type(c_ptr) :: start
    call report(c_label(self%handle, trim(column) // c_null_char, row - 1_c_size_t, start), status)
    call copy_text(start, text)
  end function label

  ! The cause and the remedy of the calling thread's last failure. Its length is not deferred, since
  ! gfortran keeps such a length in a variable that all threads share.
  function t3op_message() result(text)
    character(c_strlen(c_message())) :: text
    character(:), allocatable :: copy
    call copy_text(c_message(), copy)
    text = copy
  end function t3op_message

  subroutine report(outcome, status)
    integer(c_int), intent(in) :: outcome
    integer, intent(out), optional :: status
    if (present(status)) then
      status = outcome
    else if (outcome /= t3op_ok) then
      write (error_unit, "(2a)") "t3op: ", t3op_message()
      flush (error_unit)
      error stop 2
    end if
  end subroutine report

  pure function c_name(name) result(ended)
    character(*), intent(in) :: name
    character(kind=c_char) :: ended(name_length + 1)
    integer :: i, length
    length = min(len_trim(name), name_length)
    do i = 1, length
      ended(i) = name(i:i)
    end do
    ended(length + 1) = c_null_char
  end function c_name

  subroutine copy_text(start, text)
    type(c_ptr), intent(in) :: start
    character(:), allocatable, intent(out) :: text
    character(kind=c_char), pointer :: letters(:)
    text = ""
    if (.not. c_associated(start)) return
    call c_f_pointer(start, letters, [c_strlen(start)])
    text = repeat(" ", size(letters))
    if (len(text) > 0) text = transfer(letters, text)
  end subroutine copy_text

  subroutine copy_numbers(start, length, values)
    type(c_ptr), intent(in) :: start
    integer(c_size_t), intent(in) :: length
    real(dp), allocatable, intent(out) :: values(:)
    real(dp), pointer :: numbers(:)
    allocate (values(length))
    if (length == 0) return
    call c_f_pointer(start, numbers, [length])
    values(:) = numbers
  end subroutine copy_numbers
end module t3op
