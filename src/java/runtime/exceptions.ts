// Java's library for generated programs: the exception classes.
import { Throwable } from "./throwable";
import { declareType } from "./declared-types";

export class Exception extends Throwable {}
declareType(Exception, "java.lang.Exception");

export class JavaError extends Throwable {}
declareType(JavaError, "java.lang.Error");

export class RuntimeException extends Exception {}
declareType(RuntimeException, "java.lang.RuntimeException");

export class ArithmeticException extends RuntimeException {}
declareType(ArithmeticException, "java.lang.ArithmeticException");

export class ArrayStoreException extends RuntimeException {}
declareType(ArrayStoreException, "java.lang.ArrayStoreException");

export class ClassCastException extends RuntimeException {}
declareType(ClassCastException, "java.lang.ClassCastException");

export class IllegalArgumentException extends RuntimeException {}
declareType(IllegalArgumentException, "java.lang.IllegalArgumentException");

export class IllegalStateException extends RuntimeException {}
declareType(IllegalStateException, "java.lang.IllegalStateException");

export class IndexOutOfBoundsException extends RuntimeException {}
declareType(IndexOutOfBoundsException, "java.lang.IndexOutOfBoundsException");

export class NegativeArraySizeException extends RuntimeException {}
declareType(NegativeArraySizeException, "java.lang.NegativeArraySizeException");

export class NullPointerException extends RuntimeException {}
declareType(NullPointerException, "java.lang.NullPointerException");

export class SecurityException extends RuntimeException {}
declareType(SecurityException, "java.lang.SecurityException");

export class UnsupportedOperationException extends RuntimeException {}
declareType(UnsupportedOperationException, "java.lang.UnsupportedOperationException");

export class NumberFormatException extends IllegalArgumentException {}
declareType(NumberFormatException, "java.lang.NumberFormatException");

export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}
declareType(ArrayIndexOutOfBoundsException, "java.lang.ArrayIndexOutOfBoundsException");

export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}
declareType(StringIndexOutOfBoundsException, "java.lang.StringIndexOutOfBoundsException");

export class CloneNotSupportedException extends Exception {}
declareType(CloneNotSupportedException, "java.lang.CloneNotSupportedException");

export class InterruptedException extends Exception {}
declareType(InterruptedException, "java.lang.InterruptedException");

export class ReflectiveOperationException extends Exception {}
declareType(ReflectiveOperationException, "java.lang.ReflectiveOperationException");

export class ClassNotFoundException extends ReflectiveOperationException {}
declareType(ClassNotFoundException, "java.lang.ClassNotFoundException");

export class IllegalAccessException extends ReflectiveOperationException {}
declareType(IllegalAccessException, "java.lang.IllegalAccessException");

export class InstantiationException extends ReflectiveOperationException {}
declareType(InstantiationException, "java.lang.InstantiationException");

export class NoSuchFieldException extends ReflectiveOperationException {}
declareType(NoSuchFieldException, "java.lang.NoSuchFieldException");

export class NoSuchMethodException extends ReflectiveOperationException {}
declareType(NoSuchMethodException, "java.lang.NoSuchMethodException");

export class AssertionError extends JavaError {}
declareType(AssertionError, "java.lang.AssertionError");

export class LinkageError extends JavaError {}
declareType(LinkageError, "java.lang.LinkageError");

export class VirtualMachineError extends JavaError {}
declareType(VirtualMachineError, "java.lang.VirtualMachineError");

export class ExceptionInInitializerError extends LinkageError {}
declareType(ExceptionInInitializerError, "java.lang.ExceptionInInitializerError");

export class NoClassDefFoundError extends LinkageError {}
declareType(NoClassDefFoundError, "java.lang.NoClassDefFoundError");

export class OutOfMemoryError extends VirtualMachineError {}
declareType(OutOfMemoryError, "java.lang.OutOfMemoryError");

export class StackOverflowError extends VirtualMachineError {}
declareType(StackOverflowError, "java.lang.StackOverflowError");

export class IOException extends Exception {}
declareType(IOException, "java.io.IOException");

export class FileNotFoundException extends IOException {}
declareType(FileNotFoundException, "java.io.FileNotFoundException");

export class EOFException extends IOException {}
declareType(EOFException, "java.io.EOFException");

export class SQLException extends Exception {}
declareType(SQLException, "java.sql.SQLException");

export class ConcurrentModificationException extends RuntimeException {}
declareType(ConcurrentModificationException, "java.util.ConcurrentModificationException");

export class EmptyStackException extends RuntimeException {}
declareType(EmptyStackException, "java.util.EmptyStackException");

export class NoSuchElementException extends RuntimeException {}
declareType(NoSuchElementException, "java.util.NoSuchElementException");

export class InputMismatchException extends NoSuchElementException {}
declareType(InputMismatchException, "java.util.InputMismatchException");

export class IllegalFormatException extends IllegalArgumentException {}
declareType(IllegalFormatException, "java.util.IllegalFormatException");

export class IllegalFormatConversionException extends IllegalFormatException {}
declareType(IllegalFormatConversionException, "java.util.IllegalFormatConversionException");

export class MissingFormatArgumentException extends IllegalFormatException {}
declareType(MissingFormatArgumentException, "java.util.MissingFormatArgumentException");

export class UnknownFormatConversionException extends IllegalFormatException {}
declareType(UnknownFormatConversionException, "java.util.UnknownFormatConversionException");
