package linework.lsp;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The ways in which a request fails. */
final class Errors {
  private Errors() {}

  /** The client asked wrongly. */
  static ResponseErrorException invalidParams(String message) {
    return of(ResponseErrorCode.InvalidParams, message);
  }

  /** The client asked rightly, but the answer is no, for a reason that the user should read. */
  static ResponseErrorException failed(String message) {
    return of(ResponseErrorCode.RequestFailed, message);
  }

  static ResponseErrorException of(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  /** What the client is told of a failure. The details of a bug go to the log alone. */
  static ResponseError describe(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null
        && (failure instanceof CompletionException || failure instanceof ExecutionException)) {
      return describe(cause);
    }
    if (failure instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    if (isCancellation(failure)) {
      return new ResponseError(
          ResponseErrorCode.RequestCancelled, "The request was cancelled.", null);
    }
    if (failure instanceof OutOfMemoryError) {
      return new ResponseError(
          ResponseErrorCode.RequestFailed,
          "The language server has too little memory for this. Shorten the file, or close other large ones.",
          null);
    }
    failure.printStackTrace();
    return new ResponseError(
        ResponseErrorCode.InternalError,
        "Linework could not answer, because of a bug of its own. Its log has the details.",
        null);
  }

  static boolean isCancellation(Throwable failure) {
    return failure instanceof CancellationException || failure instanceof InterruptedException;
  }
}
