;;; Works on star.ff as a user would, and prints what it saw.  -*- lexical-binding: t -*-
;;; See terminal-editors.test.mjs.

(require 'json)

(defun await (what find)
  (let ((deadline (time-add nil 60)) found)
    (while (not (setq found (funcall find)))
      (when (time-less-p deadline nil)
        (error "Waited in vain for %s" what))
      (accept-process-output nil 0.02))
    found))

(defun text-after (action)
  (funcall action)
  ;; Eglot sends edits when Emacs is idle, which in batch mode it never is.
  (eglot--signal-textDocument/didChange)
  (buffer-substring-no-properties (point-min) (point-max)))

(defun go-into-last-word ()
  (goto-char (- (point-max) 3)))

(defun first-error ()
  (flymake-start)
  (seq-find (lambda (found) (eq (flymake-diagnostic-type found) 'eglot-error))
            (flymake-diagnostics)))

(defun hover ()
  (let (shown)
    (eglot-hover-eldoc-function (lambda (text &rest _) (setq shown text)))
    (await "a hover" (lambda () shown))))

(defun messages-with-address ()
  (with-current-buffer "*Messages*"
    (and (string-match-p "http://" (buffer-string)) (buffer-string))))

;; As if the user, at the keyboard, took the default of each menu.
(setq last-nonmenu-event ?\r
      completing-read-function (lambda (&rest arguments) (nth 6 arguments)))

(switch-to-buffer (find-file "star.ff"))
;; `eglot-ensure' connects after the next command.
(run-hooks 'post-command-hook)
(await "the server" #'eglot-current-server)

(let* ((found (await "a diagnostic" #'first-error))
       (seen `((error (line . ,(line-number-at-pos (flymake-diagnostic-beg found)))
                      (message . ,(flymake-diagnostic-text found))))))
  (go-into-last-word)
  (push (cons 'fixed (text-after (lambda () (eglot-code-actions (point) (point) "quickfix" t)))) seen)
  (go-into-last-word)
  (push (cons 'completions (vconcat (all-completions "si" (nth 2 (eglot-completion-at-point))))) seen)
  (push (cons 'hover (hover)) seen)
  (push (cons 'renamed (text-after (lambda () (eglot-rename "way")))) seen)
  (linework-preview)
  (push (cons 'messages (await "an address" #'messages-with-address)) seen)
  (send-string-to-terminal (concat (json-encode seen) "\n")))

(read-string "")
(eglot-shutdown (eglot-current-server))
